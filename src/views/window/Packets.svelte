<!-- @component The two slots of each packet that leaves ID, and why none does in a cycle that has none. -->
<script lang="ts">
  import { showsTable } from '../../../sim-core/machines/machines.ts';
  import type { CycleRecord, Fetched } from '../../../sim-core/records/record.ts';
  import { describeCause } from '../../locales/describe/cycle.ts';
  import { messages } from '../../locales/index.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { ViewProps } from '../view.ts';
  import Instruction from '../parts/Instruction.svelte';
  import Panel from '../parts/Panel.svelte';
  import Table from '../parts/Table.svelte';
  import { cyclesNear } from './nearby.ts';

  const { run, locale }: ViewProps = $props();
  const text = $derived(messages('window', locale));
  const isMemory = ({ kind }: Fetched): boolean => kind === 'load' || kind === 'store';
  /** Nothing can issue in the first cycle or in the last three. */
  const issuing = $derived(run.window.filter(({ cycle }) => cycle > 1 && cycle <= run.result.cycles - 3));
  const records = $derived(cyclesNear({ window: issuing, cycle: run.cycle }, 16));

  function whyNone({ occupants }: CycleRecord): string {
    const held = occupants.find((occupant) => occupant.stage === 'ID' && 'cause' in occupant);
    return held && 'cause' in held ? describeCause(held.cause, run.program.isa, locale) : text.nothingIssues;
  }
</script>

<Panel view="packets" title={text.packets}>
  {#if showsTable(run.machine, 'packets')}
    <Table label={text.packets} columns={[text.cycle, text.aluSlot, text.memorySlot]}>
      {#each records as record (record.cycle)}
        {@const issued = record.window?.issued ?? []}
        <tr class:fs-now={record.cycle === run.cycle}>
          <th scope="row">{record.cycle}</th>
          {#each issued.length > 0 ? [false, true] : [] as memory (memory)}
            {@const instruction = issued.find((one) => isMemory(one) === memory)}
            <td>
              {#if instruction}<Instruction {run} of={instruction} />{:else}<i class="fs-note">
                  {text.emptySlot}
                </i>{/if}
            </td>
          {:else}
            <td colspan="2" class="why fs-note"><Sentence text={whyNone(record)} /></td>
          {/each}
        </tr>
      {/each}
    </Table>
    <p class="fs-note">
      {records.length < issuing.length ? text.nearby : ''}
      {text.slotsUsed(run.result.instructions, 2 * Math.max(run.result.cycles - 4, 0))}
    </p>
  {:else}
    <p class="fs-note">{text.noPackets}</p>
  {/if}
</Panel>

<style>
  :global([data-figure='packets'] table) {
    max-width: 46rem;
  }
  th {
    width: 3.5rem;
  }
  .why {
    white-space: normal;
  }
</style>
