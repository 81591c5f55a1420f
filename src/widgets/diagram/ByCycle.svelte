<!-- @component The timing diagram as slices: a row for each cycle, and a column for each stage. -->
<script lang="ts">
  import { registerName } from '../../../sim-core/isa/registers.ts';
  import { diagramMessages } from '../../messages/diagram/index.ts';
  import type { LayoutProps } from './layout.ts';
  import PlaceGrid from './PlaceGrid.svelte';

  const { records, isa, locale, cycle, chosen, pointed, onchoose, onpoint }: LayoutProps = $props();
  const text = $derived(diagramMessages[locale]);
  const stages = $derived(records[0].occupants.map(({ stage }) => stage));
  const grid = $derived(
    records.map(({ cycle }) => stages.map((stage, column) => ({ cycle, stage, column }))),
  );
</script>

<div class="sheet" style:--columns={stages.length}>
  <PlaceGrid {grid} label={text.byCycleTitle} {cycle} {chosen} {onchoose} {onpoint}>
    {#snippet children(attributes)}
      <thead>
        <tr>
          <th scope="col" class="number" data-pinned>{text.cycle}</th>
          {#each stages as stage (stage)}<th scope="col" data-stage={stage}>{stage}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each records as record (record.cycle)}
          <tr class:now={record.cycle === cycle}>
            <th scope="row" class="number">{record.cycle}</th>
            {#each record.occupants as occupant (occupant.stage)}
              {@const { stage, state } = occupant}
              {@const instruction = 'instruction' in occupant ? occupant.instruction : undefined}
              {@const notes = [
                ...(state === 'waiting' || state === 'squashed' ? [text[state]] : []),
                ...(instruction?.inDelaySlot ? [text.delaySlot] : []),
              ]}
              {@const forwards = record.forwards.filter(({ to }) => to === stage)}
              <td
                {...attributes({ cycle: record.cycle, stage })}
                data-address={instruction?.address}
                class:lit={instruction && instruction.address === pointed}
              >
                {#if state !== 'empty'}
                  <span class="fs-box" data-stage={stage} data-state={state} title={instruction?.text}>
                    {#if instruction}<code>{instruction.text}</code>{:else}{text.bubble}{/if}
                    {#if notes.length + forwards.length > 0}
                      <small>
                        {[
                          ...notes,
                          ...new Set(forwards.map((f) => `${registerName(isa, f.cell)} ← ${f.from}`)),
                        ].join(', ')}
                      </small>
                    {/if}
                  </span>
                {/if}
              </td>
            {/each}
          </tr>
        {/each}
      </tbody>
    {/snippet}
  </PlaceGrid>
</div>

<style>
  .sheet {
    max-width: calc(4.5em + 15em * var(--columns));
    font-size: 0.86em;
  }
  @media screen {
    .sheet {
      min-width: calc(4.5em + 11.5em * var(--columns));
    }
  }
  th,
  td {
    box-sizing: border-box;
    height: 2.9em;
    padding: 0 0.25em;
    font-weight: 400;
    text-align: center;
    white-space: nowrap;
  }
  th[data-stage] {
    color: var(--fs-stage-ink);
    font-weight: 700;
  }
  .number {
    position: sticky;
    left: 0;
    z-index: 2;
    width: 4.5em;
    background: var(--fs-raised);
    color: var(--fs-muted);
    font-variant-numeric: tabular-nums;
  }
  .now > * {
    background: var(--fs-cursor);
  }
  .now .number {
    color: var(--fs-accent);
    font-weight: 700;
  }
  td.lit {
    background: var(--fs-highlight);
  }
  .lit .fs-box {
    box-shadow: 0 0 0 2px var(--fs-stage-ink);
  }
  .sheet .fs-box {
    width: 100%;
    height: 2.5em;
    padding-inline: 0.3em;
    font-size: 1em;
    font-weight: 400;
  }
  code,
  small {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  code {
    font: 500 0.92em/1.2 var(--fs-mono);
    word-spacing: -0.2em;
  }
  [data-state='squashed'] code {
    text-decoration: line-through;
  }
  small {
    font-size: 0.8em;
    font-weight: 650;
  }
</style>
