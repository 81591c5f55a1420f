<!-- @component Moves a run's cursor: step, play, scrub and next hazard. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { type Locale, messages } from '../../locales/index.ts';
  import { isPipelined } from '../../../sim-core/machines/machines.ts';
  import type { RunStore } from './run-store.svelte.ts';

  interface Props {
    run: RunStore;
    locale: Locale;
    /** The keys work while the focus is in this element, outside its fields. */
    scope?: HTMLElement;
    /** Plays round and round until the reader takes over, unless they prefer no motion. */
    autoplay?: boolean;
  }
  const { run, locale, scope, autoplay = false }: Props = $props();
  const text = $derived(messages('cell', locale));

  /** Cycles a second. */
  const SPEEDS = [0.5, 1, 2, 5, 20, 200];
  const MAX_FRAMES = 20;
  const ICONS = {
    back: 'M3 3h2v10H3zM13 3v10L6 8z',
    step: 'M11 3h2v10h-2zM3 3v10l7-5z',
    play: 'M4 2.5v11L13.5 8z',
    pause: 'M3.5 3h3v10h-3zM9.5 3h3v10h-3z',
  };

  let mode: 'paused' | 'playing' | 'looping' = $state('paused');
  let speed = $state(1);
  /** The record from which a search found no hazard. */
  let lastHazard: unknown = $state.raw();
  const atEnd = $derived(run.cycle === run.result.cycles);

  function step(cycles: number): void {
    mode = 'paused';
    run.step(cycles);
  }

  function togglePlay(): void {
    if (mode === 'paused' && atEnd) run.goTo(1);
    mode = mode === 'paused' ? 'playing' : 'paused';
  }

  function nextHazard(): void {
    if (!isPipelined(run.machine)) return;
    mode = 'paused';
    run.goToHazard(run.cycle, (found) => (lastHazard = found ? undefined : run.record));
  }

  $effect(() => {
    if (mode === 'paused') return;
    const frames = Math.min(speed, MAX_FRAMES);
    const timer = setInterval(() => {
      if (atEnd && mode === 'looping') return run.goTo(1);
      run.step(speed / frames);
      if (atEnd && mode === 'playing') mode = 'paused';
    }, 1000 / frames);
    return () => clearInterval(timer);
  });

  const [back, forward] = [(): void => step(-1), (): void => step(1)];
  const LETTERS: Partial<Record<string, () => void>> = { b: back, n: forward, p: togglePlay, h: nextHazard };
  const ARROWS: Partial<Record<string, () => void>> = { ArrowLeft: back, ArrowRight: forward };

  function onkey(event: KeyboardEvent): void {
    const target = event.target as Element;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (target.closest('input:not([type=range]), select, textarea, [contenteditable]')) return;
    const action = LETTERS[event.key.toLowerCase()] ?? (target.closest('button') && ARROWS[event.key]);
    if (!action) return;
    event.preventDefault();
    action();
  }

  /** A reader who touches a figure that plays by itself wants it to hold still. */
  function takeOver({ target }: Event): void {
    if (mode === 'looping' && !(target as Element).closest('[data-play]')) mode = 'paused';
  }

  $effect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    scope?.addEventListener('keydown', onkey, { signal });
    scope?.addEventListener('focusin', takeOver, { signal });
    return () => listening.abort();
  });

  onMount(() => {
    if (autoplay && !matchMedia('(prefers-reduced-motion: reduce)').matches) mode = 'looping';
  });
</script>

{#snippet button(icon: keyof typeof ICONS, key: string, onclick: () => void, spent = false)}
  <button
    type="button"
    class="fs-button quiet icon"
    aria-label={text[icon]}
    title="{text[icon]} ({key})"
    aria-keyshortcuts={key}
    aria-disabled={spent}
    data-play={key === 'P' ? '' : undefined}
    {onclick}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d={ICONS[icon]} /></svg>
  </button>
{/snippet}

<div class="transport fs-row" role="group" aria-label={text.transport}>
  <div class="buttons">
    {@render button('back', 'B', back, run.cycle === 1)}
    {@render button(mode === 'paused' ? 'play' : 'pause', 'P', togglePlay)}
    {@render button('step', 'N', forward, atEnd)}
  </div>
  <input
    type="range"
    class="fs-screen-only"
    min="1"
    max={run.result.cycles}
    value={run.cycle}
    aria-label={text.cycle}
    aria-valuetext={text.position(run.cycle, run.result.cycles)}
    oninput={({ currentTarget }) => {
      mode = 'paused';
      run.goTo(currentTarget.valueAsNumber);
    }}
  />
  <span class="position">
    <span>{text.position(run.cycle, run.result.cycles)}</span>
    <span class="widest" aria-hidden="true">{text.position(run.result.cycles, run.result.cycles)}</span>
  </span>
  <div class="extras fs-screen-only">
    {#if isPipelined(run.machine)}
      <button
        type="button"
        class="fs-button quiet"
        title="{text.nextHazard} (H)"
        aria-keyshortcuts="H"
        aria-live="polite"
        onclick={nextHazard}
      >
        {lastHazard === run.record ? text.noHazard : text.nextHazard}
      </button>{/if}
    <select class="fs-select" aria-label={text.speed} bind:value={speed}>
      {#each SPEEDS as value (value)}<option {value}>{text.perSecond(value)}</option>{/each}
    </select>
  </div>
</div>

<style>
  .transport {
    gap: 0 0.75rem;
    font: 0.9rem/1.3 var(--fs-font);
  }
  .buttons,
  .extras {
    display: flex;
    align-items: center;
  }
  .buttons {
    margin-inline-start: -0.4rem;
  }
  .extras {
    gap: 0.25rem;
    margin-inline-start: auto;
  }
  .icon {
    padding-inline: 0.5rem;
  }
  svg {
    width: 1.1rem;
    height: 1.1rem;
    fill: currentColor;
  }
  input {
    flex: 1 1 4rem;
    width: 4rem;
    height: 2rem;
  }
  .position {
    display: grid;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .position > span {
    grid-area: 1 / 1;
  }
  .widest {
    visibility: hidden;
  }
  select {
    border-color: transparent;
    background: var(--fs-surface);
    color: var(--fs-muted);
  }
</style>
