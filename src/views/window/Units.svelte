<!-- @component Which instructions each unit and the result bus hold, cycle by cycle. -->
<script lang="ts">
  import type { CycleRecord, Fetched } from '../../../sim-core/records/record.ts';
  import { messages } from '../../locales/index.ts';
  import type { ViewProps } from '../view.ts';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../../ui/Scroll.svelte';
  import { cyclesNear } from './nearby.ts';

  const { run, locale }: ViewProps = $props();
  const text = $derived(messages('window', locale));
  const records = $derived(cyclesNear(run, 30));
  const insideOf = (record: CycleRecord, index: number): readonly { instruction: Fetched; step: number }[] =>
    record.window?.units[index].inside ?? [];
  const units = $derived(
    (run.record.window?.units ?? [])
      .map((unit, index) => ({ ...unit, index }))
      .filter(({ index }) => run.window.some((record) => insideOf(record, index).length > 0)),
  );
</script>

{#snippet chip(instruction: Fetched, stage: string, enters: boolean)}
  <span
    class="chip"
    class:enters
    class:lit={run.pointed === instruction.address}
    data-stage={stage}
    role="img"
    aria-label={instruction.text}
    title={instruction.text}
    onpointerenter={() => run.point(instruction.address)}
    onpointerleave={({ pointerType }) => pointerType !== 'touch' && run.point(undefined)}
  >
    {instruction.line ?? '•'}
  </span>
{/snippet}

<Panel view="units" title={text.units}>
  {#if run.record.window}
    <Scroll label={text.units}>
      <table class="fs-table">
        <thead>
          <tr>
            <th scope="col">{text.cycle}</th>
            {#each records as { cycle } (cycle)}<th
                scope="col"
                class="slot"
                class:fs-now={cycle === run.cycle}
              >
                {cycle}
              </th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each units as { unit, index, latency, pipelined } (unit)}
            <tr data-unit={unit}>
              <th scope="row">{text.unit[unit]} <small>{text.timing(latency, pipelined)}</small></th>
              {#each records as record (record.cycle)}
                <td class="slot" class:fs-now={record.cycle === run.cycle}>
                  {#each insideOf(record, index) as { instruction, step } (instruction.id)}
                    {@render chip(instruction, unit === 'memory' ? 'MEM' : 'EX', step === 1)}
                  {/each}
                </td>
              {/each}
            </tr>
          {/each}
          <tr data-unit="bus">
            <th scope="row">{text.bus}</th>
            {#each records as record (record.cycle)}
              <td class="slot" class:fs-now={record.cycle === run.cycle}>
                {#each record.window?.bus ?? [] as instruction (instruction.id)}
                  {@render chip(instruction, 'WB', true)}
                {/each}
              </td>
            {/each}
          </tr>
        </tbody>
      </table>
    </Scroll>
  {/if}
  <p class="fs-note">
    {#if run.record.window}{records.length < run.result.cycles ? text.nearby : ''}
      {text.unitsKey}{:else}{text.noUnits}{/if}
  </p>
</Panel>

<style>
  table {
    width: auto;
  }
  small {
    display: block;
    color: var(--fs-muted);
    font-size: 0.78rem;
  }
  th:first-child {
    position: sticky;
    left: 0;
    background: var(--fs-raised);
  }
  table .slot {
    min-width: 1.75rem;
    padding: 0.2rem 1px;
    text-align: center;
  }
  .chip {
    display: block;
    margin-block: 1px;
    border: 1px solid transparent;
    border-radius: 0.2rem;
    background: var(--fs-stage);
    color: var(--fs-stage-ink);
    font-size: 0.82rem;
  }
  .enters {
    border-color: var(--fs-stage-ink);
    font-weight: 700;
  }
  .lit {
    outline: 2px solid var(--fs-text);
    outline-offset: -1px;
  }
  @media print {
    table .slot {
      min-width: 1.45rem;
    }
  }
</style>
