<!-- @component The branch target buffer, with a row kept for every transfer of the program that fits. -->
<script lang="ts">
  import { hex } from '../../../sim-core/isa/lookup/disassemble.ts';
  import type { Code } from '../../../sim-core/state/code.ts';
  import type { BufferEntry } from '../../../sim-core/records/state.ts';
  import { messages } from '../../locales/index.ts';
  import type { ViewProps } from '../view.ts';
  import Instruction from '../parts/Instruction.svelte';
  import { binary } from '../parts/numbers.ts';
  import Scroll from '../../ui/Scroll.svelte';
  import { decodedIn } from '../parts/text.ts';

  interface Props extends ViewProps {
    code: Code;
    buffer: readonly BufferEntry[];
    /** The width of the counter that each entry holds, if it holds one. */
    bits: number | undefined;
  }

  const { run, locale, code, buffer, bits }: Props = $props();
  const words = $derived(messages('predictor', locale));
  const { btbEntries, btbWays } = $derived(run.machine);
  const VISIBLE = 8;

  const rows = $derived(
    Math.min(btbEntries, Math.max(1, decodedIn(code).filter(({ predicted }) => predicted).length)),
  );
  const columns = $derived(
    Object.entries(words.columns).filter(([key]) =>
      key === 'set' ? btbWays > 0 : key !== 'counter' || bits,
    ),
  );
  const trained = $derived(
    run.record.events.flatMap((event) => (event.type === 'resolved' ? event.instruction.address : [])),
  );
  const lookUp = $derived(run.record.events.find((event) => event.type === 'predicted'));
</script>

<div>
  <p class="heading">
    <span class="fs-subtitle">{words.buffer}</span>
    {#if lookUp}<span class="fs-note">
        <span class="fs-mono">{hex(lookUp.instruction.address)}</span>
        <b>{lookUp.hit ? words.hit : words.miss}</b>
      </span>{/if}
  </p>
  <Scroll label={words.buffer} height={rows > VISIBLE ? `${(VISIBLE + 1.5) * 1.8}rem` : undefined}>
    <table class="fs-table">
      <thead>
        <tr>
          {#each columns as [key, name] (key)}<th scope="col" class={key}>{name}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each { length: Math.max(rows, buffer.length) }, i (i)}
          {@const entry = buffer.at(i)}
          {#if entry}
            <tr class:fs-changed={trained.includes(entry.address)}>
              {#if btbWays > 0}<td>{entry.set}</td>{/if}
              <td class="fs-mono">{hex(entry.address)}</td>
              <td class="text"><Instruction {run} of={code.info(code.at(entry.address | 0))} /></td>
              <td class="fs-mono">{hex(entry.target)}</td>
              {#if bits}<td class="fs-mono">{binary(entry.counter ?? 0, bits)}</td>{/if}
              <td>{entry.age}</td>
            </tr>
          {:else}
            <tr><td class="fs-note" colspan={columns.length}>{words.free}</td></tr>
          {/if}
        {/each}
      </tbody>
    </table>
  </Scroll>
  <p class="fs-note">{words.held(buffer.length, btbEntries)}</p>
</div>

<style>
  .heading {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    height: 1.4rem;
    white-space: nowrap;
  }
  table {
    min-width: 36rem;
    margin-bottom: 0.3rem;
    table-layout: fixed;
  }
  tr {
    height: 1.8rem;
  }
  td {
    padding-block: 0;
  }
  .instruction {
    width: 34%;
  }
  .address,
  .target {
    width: 19%;
  }
  .text {
    overflow: hidden;
    text-overflow: ellipsis;
  }
</style>
