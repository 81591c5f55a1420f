<!-- @component Each exception and interrupt: noted, taken, handled and returned from. -->
<script lang="ts">
  import { hex } from '../../../sim-core/isa/lookup/disassemble.ts';
  import { showsTable } from '../../../sim-core/machines/machines.ts';
  import { INTERRUPT_LINES } from '../../../sim-core/state/interrupt-lines.ts';
  import { messages } from '../../locales/index.ts';
  import type { ViewProps } from '../view.ts';
  import { markOf, markOfInstruction } from '../diagram/marks.ts';
  import Instruction from '../parts/Instruction.svelte';
  import Panel from '../parts/Panel.svelte';
  import Table from '../parts/Table.svelte';
  import { type Episode, tagOf, timelineOf } from './episodes.ts';
  import Lanes from './Lanes.svelte';
  import { press } from './press.ts';

  const { run, locale }: ViewProps = $props();
  const words = $derived(messages('exceptions', locale));
  const { platform } = $derived(run.machine);
  const { episodes, stretches } = $derived(timelineOf(run.window, platform));
  const columns = $derived(
    Object.entries(words.columns).flatMap(([key, name]) =>
      key !== 'cause' || platform === 'standard' ? name : [],
    ),
  );
  /** The window of a long run moves with the cursor, so its table has a height of its own. */
  const scrolls = $derived(run.window.length < run.result.cycles || episodes.length > 8);
  const running = $derived(
    stretches.find(({ first, last }) => first <= run.cycle && run.cycle <= last)?.episode,
  );

  /** An event's stage, by the name that it has in the timing diagram. */
  function placeOf({ instruction }: Episode, { cycle, stage }: NonNullable<Episode['noted']>): string {
    const record = run.window[cycle - run.window[0].cycle];
    const own = record.window && markOfInstruction(record, instruction?.id);
    return stage ? (own ?? markOf(record, { stage })).label : '';
  }

  const isInFlight = ({ instruction }: Episode): boolean =>
    run.window[run.window.length - 1].occupants.some(
      (one) => (one.state === 'active' || one.state === 'waiting') && one.instruction.id === instruction?.id,
    );
</script>

{#snippet moment(cycle: number, where = '')}
  <button
    type="button"
    class="fs-link"
    class:now={cycle === run.cycle}
    aria-label={words.goTo(cycle)}
    onclick={() => run.goTo(cycle)}
  >
    {cycle}
  </button>
  <span class="fs-note">{where}</span>
{/snippet}

<Panel view="exceptions" title={words.timeline}>
  {#snippet tools()}
    {#each platform === 'lab' ? INTERRUPT_LINES : [1] as line (line)}
      <button type="button" class="fs-button" onclick={() => press(run, line)}>
        {platform === 'lab' ? words.button(line) : words.raise}
      </button>
    {/each}
  {/snippet}
  <Lanes {run} {locale} {episodes} {stretches} />
  <Table label={words.timeline} height={scrolls ? '14rem' : undefined} {columns}>
    {#each episodes as episode, i (i)}
      {@const { fault, line, instruction, noted, taken, returned } = episode}
      <tr class:running={episode === running} aria-current={episode === running}>
        <th scope="row">
          {#if line && platform === 'lab'}{words.button(line)}
          {:else}<b>{tagOf(episode, episodes, platform)}</b>
            {messages('explain', locale).faults[fault]}{/if}
          {#if instruction && !line}<Instruction {run} of={instruction} />{/if}
        </th>
        <td>
          {#if noted}{@render moment(noted.cycle, placeOf(episode, noted))}{:else}–{/if}
        </td>
        {#if taken}
          {@const place = showsTable(run.machine, 'renaming') ? 'CM' : placeOf(episode, taken)}
          <td>{@render moment(taken.cycle, place)}</td>
          <td>
            {#if taken.handler === undefined}{words.noHandler}{:else}<code>
                {hex(taken.handler)}
              </code>{/if}
          </td>
          <td>
            {#if returned}{@render moment(returned)}{:else}–{/if}
          </td>
          <td class="fs-mono">{hex(taken.epc)}</td>
          {#if platform === 'standard'}<td class="fs-mono">
              {taken.cause === undefined ? '–' : hex(taken.cause)}
            </td>{/if}
        {:else}
          <td class="fs-note" colspan={columns.length - 2}>
            {line || isInFlight(episode) ? words.waiting : words.squashed}
          </td>
        {/if}
      </tr>
    {:else}
      <tr><td class="fs-note" colspan={columns.length}>{words.nothing}</td></tr>
    {/each}
  </Table>
</Panel>

<style>
  b {
    display: inline-block;
    min-width: 1.1rem;
  }
  .running {
    background: var(--fs-cursor);
    box-shadow: inset 3px 0 var(--fs-accent);
  }
  .fs-link.now {
    border-radius: 0.25rem;
    background: var(--fs-accent);
    color: var(--fs-raised);
    text-decoration: none;
  }
</style>
