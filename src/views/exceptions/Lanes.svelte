<!-- @component The levels of a run over time, with each request's wait above them. The table says the same in words. -->
<script lang="ts">
  import { messages } from '../../locales/index.ts';
  import type { ViewProps } from '../view.ts';
  import { tagOf, type Timeline } from './episodes.ts';

  const { run, locale, episodes, stretches }: ViewProps & Timeline = $props();
  const words = $derived(messages('exceptions', locale));
  const MAX_LEVELS = 3;

  const first = $derived(run.window[0].cycle);
  const count = $derived(run.window.length);
  const deepest = $derived(Math.min(MAX_LEVELS, Math.max(1, ...stretches.map(({ level }) => level))));
  const levels = $derived(run.machine.nesting ? MAX_LEVELS : deepest);
  const at = (cycle: number): string => `${(100 * (cycle - first)) / count}%`;
  const span = (cycles: number): string => `${(100 * cycles) / count}%`;

  /** The window of a long run moves with the cursor, so its rows must not depend on what is in it. */
  const moves = $derived(count < run.result.cycles);
  const maxRows = $derived(moves && run.machine.platform !== 'lab' ? 1 : 3);
  /** Requests that overlap in time each get a row. */
  const waits = $derived.by(() => {
    const ends: number[] = [];
    return episodes.map((episode) => {
      const from = episode.noted?.cycle ?? episode.taken?.cycle ?? first;
      const to = episode.taken?.cycle ?? (episode.line ? first + count - 1 : from);
      const free = ends.findIndex((end) => end + count / 12 < from);
      const row = Math.min(free < 0 ? ends.length : free, maxRows - 1);
      ends[row] = to;
      return { episode, from, to, row };
    });
  });
  const rows = $derived(moves ? maxRows : Math.max(0, ...waits.map(({ row }) => row)) + 1);
  const ticks = $derived.by(() => {
    const step =
      [1, 2, 5, 10, 20, 50, 100].find((candidate) => count / candidate <= (first > 999 ? 4 : 10)) ?? 200;
    return run.window.map(({ cycle }) => cycle).filter((cycle) => cycle % step === 0);
  });

  function seek({ clientX, currentTarget }: MouseEvent & { currentTarget: HTMLElement }): void {
    const { left, width } = currentTarget.getBoundingClientRect();
    run.goTo(first + Math.floor(((clientX - left) / width) * count));
  }
</script>

<div class="lanes" aria-hidden="true" style:--waits="{rows * 1.25 + 0.3}rem" style:--levels={levels + 1}>
  <div class="names">
    {#each { length: levels }, i (i)}<span>{words.level(levels - i, levels)}</span>{/each}
    <span>{words.program}</span>
    <span>{words.cycle}</span>
  </div>
  <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_static_element_interactions -->
  <div class="plot" onclick={seek}>
    {#each waits as { episode, from, to, row }, i (i)}
      <span
        class="wait"
        class:open={!episode.taken}
        class:taken={episode.taken?.cycle === from}
        style:left={at(from + 0.5)}
        style:width={span(to - from)}
        style:top="{row * 1.25}rem"
      >
        <b>{tagOf(episode, episodes, run.machine.platform)}</b>
      </span>
    {/each}
    {#each stretches as { first: from, last, level, episode }, i (i)}
      <span
        class="stretch"
        class:handler={level > 0}
        style:left={at(from)}
        style:width={span(last - from + 1)}
        style:--level={Math.min(level, levels)}
      >
        <span>{episode ? tagOf(episode, episodes, run.machine.platform) : ''}</span>
      </span>
    {/each}
    {#each ticks as cycle (cycle)}<span class="tick" style:left={at(cycle + 0.5)}>{cycle}</span>{/each}
    <span class="cursor" style:left={at(run.cycle + 0.5)}></span>
  </div>
</div>
<ul class="fs-note fs-row" aria-hidden="true">
  <li class="fs-row"><span class="sample"><span class="wait open"></span></span>{words.key.noted}</li>
  <li class="fs-row"><span class="sample"><span class="wait taken"></span></span>{words.key.taken}</li>
  <li class="fs-row"><span class="sample handler"></span>{words.key.handler}</li>
</ul>

<style>
  .lanes {
    --lane: 2rem;
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.8rem;
    padding-right: 0.6rem;
    font-size: 0.82rem;
  }
  .names {
    display: grid;
    grid-auto-rows: var(--lane);
    align-items: center;
    padding-top: var(--waits);
    color: var(--fs-muted);
  }
  .plot {
    position: relative;
    margin-bottom: var(--lane);
    border-bottom: 1px solid var(--fs-faint);
    background: repeating-linear-gradient(var(--fs-line) 0 1px, transparent 1px var(--lane)) 0 var(--waits)
      no-repeat;
    cursor: pointer;
  }
  .plot > span,
  .wait::before,
  .wait::after {
    position: absolute;
    box-sizing: border-box;
  }
  .stretch {
    container-type: inline-size;
    bottom: calc(var(--level) * var(--lane) + 0.15rem);
    height: 1.6rem;
    border: 1px solid var(--fs-faint);
    border-radius: 0.2rem;
    background: var(--fs-sunken);
    font-weight: 650;
    line-height: 1.45rem;
    text-align: center;
  }
  @container (max-width: 0.9rem) {
    .stretch span {
      display: none;
    }
  }
  .handler {
    border: 1px solid var(--fs-flush);
    background: color-mix(in srgb, var(--fs-flush) 16%, var(--fs-raised));
  }
  .wait {
    height: 0.65rem;
    border-bottom: 1.5px dotted var(--fs-stall);
  }
  .wait b {
    position: absolute;
    right: calc(100% + 0.45rem);
    line-height: 1.2rem;
  }
  .wait::before,
  .wait::after {
    content: '';
    bottom: -0.35rem;
    width: 0.6rem;
    height: 0.6rem;
  }
  .wait:not(.taken)::before {
    left: -0.3rem;
    border: 1.5px solid var(--fs-stall);
    border-radius: 50%;
    background: var(--fs-raised);
  }
  .wait:not(.open)::after {
    right: -0.3rem;
    background: var(--fs-flush);
    clip-path: polygon(0 0, 100% 0, 50% 100%);
  }
  .tick {
    top: calc(100% + 0.45rem);
    color: var(--fs-muted);
    translate: -50%;
  }
  .cursor {
    inset-block: 0 -0.25rem;
    width: 2px;
    background: var(--fs-accent);
    translate: -50%;
  }
  ul {
    gap: 0.1rem 1.2rem;
  }
  li {
    gap: 0.3rem;
  }
  .sample {
    position: relative;
    width: 0.9rem;
    height: 0.8rem;
  }
  .sample .wait {
    position: absolute;
    inset: -0.2rem auto auto 50%;
  }
</style>
