<!-- @component The figure in words: each stage with its instruction, then its wires and their values. -->
<script lang="ts">
  import { ROLES } from '../../../sim-core/machines/description.ts';
  import type { Moment } from './drawing/draw.ts';
  import { headingOf, occupantOf } from './drawing/headings.ts';
  import { partName, wireValue } from './values/description.ts';

  const { moment }: { moment: Moment } = $props();
  const { figure, reading, record, words } = $derived(moment);
  const groups = $derived(
    (figure.pipelined ? ROLES : (['EX'] as const))
      .map((stage) => ({
        stage,
        occupant: occupantOf(figure, { stage }, record),
        wires: figure.wires.filter((wire) => !figure.pipelined || wire.stage === stage),
      }))
      .filter(({ wires }) => wires.length > 0),
  );
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div role="group" aria-label={words.table} tabindex="0">
  <table>
    <thead>
      <tr>
        {#each Object.values(words.columns) as column (column)}<th scope="col">{column}</th>{/each}
      </tr>
    </thead>
    {#each groups as { stage, occupant, wires } (stage)}
      <tbody>
        <tr data-stage={figure.pipelined ? stage : ''}>
          <th scope="rowgroup" colspan="4">
            {[figure.pipelined ? stage : words.singleCycle, ...(occupant ? headingOf(occupant, words) : [])]
              .filter(Boolean)
              .join(' · ')}
          </th>
        </tr>
        {#each wires as wire (wire.id)}
          <tr>
            <td>{words.signals[wire.signal]}</td>
            <td>{partName(words, wire.to.part)}</td>
            <td>{wireValue(reading, wire)}</td>
            <td>{reading.isLive(wire) ? words.inUse : words.idle}</td>
          </tr>
        {/each}
      </tbody>
    {/each}
  </table>
</div>

<style>
  div {
    max-height: 24rem;
    margin-top: 0.4rem;
    overflow: auto;
  }
  table {
    display: table;
    width: 100%;
    border-collapse: collapse;
    color: var(--fs-text);
    font-size: 0.88rem;
    white-space: nowrap;
  }
  div :global(:is(th, td)) {
    padding: 0.15rem 0.5rem;
    border-bottom: 1px solid var(--fs-line);
    text-align: start;
  }
  div :global([data-stage]) {
    background: var(--fs-stage);
    color: var(--fs-stage-ink);
  }
  div :global(td:nth-child(3)) {
    font: 0.82rem var(--fs-mono);
  }
</style>
