<!-- @component Runs forwards or back to the nearest breakpoint, or with none to that end of the run. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import { addressMaskOf } from '../../notebook/run/source-lines.ts';
  import type { Bench } from './bench.svelte.ts';
  import { addressesAt, findBreak } from '../breakpoints.ts';

  const { bench, locale }: { bench: Bench; locale: Locale } = $props();
  const text = $derived(messages('workbench', locale));
  const run = $derived(bench.run);
  const breakpoints = $derived(bench.work.breakpoints ?? []);
  const idle = $derived(run.stale || (run.phase === 'running' && breakpoints.length > 0));

  const mask = $derived(addressMaskOf(run));

  let search: AbortController | undefined = $state.raw();
  let reached: { cycle: number; message: string } | undefined = $state.raw();

  function stop(): void {
    search?.abort();
    search = undefined;
  }

  async function go(way: 1 | -1): Promise<void> {
    if (idle) return;
    stop();
    const { signal } = (search = new AbortController());
    const targets = breakpoints.map((point) => ({
      ...point,
      addresses: addressesAt(point.line, bench.linesOf(point.file)),
    }));
    const addresses = targets.flatMap((target) => target.addresses);
    const { ask, cycle: from, result } = run;
    const cycle =
      addresses.length > 0
        ? await findBreak({ ask, addresses, mask, from, way, cycles: result.cycles, signal })
        : undefined;
    if (signal.aborted) return;
    search = undefined;
    run.goTo(cycle ?? (way > 0 ? Infinity : 1));
    const message = cycle ? text.atBreakpoint : addresses.length > 0 ? text.noBreakpoint : '';
    reached = { cycle: cycle ?? (way > 0 ? result.cycles : 1), message };
    pending = cycle ? targets : [];
  }

  /** The file of the breakpoint that was reached comes on show, once a worker has sent its cycle. */
  let pending: readonly { file: string; addresses: readonly number[] }[] = $state.raw([]);
  $effect(() => {
    if (run.cycle !== reached?.cycle || pending.length === 0) return;
    for (const occupant of run.record.occupants.toReversed()) {
      if (!('instruction' in occupant)) continue;
      const isHere = (address: number): boolean => ((address ^ occupant.instruction.address) & mask) === 0;
      bench.file = pending.find(({ addresses }) => addresses.some(isHere))?.file ?? bench.file;
    }
    pending = [];
  });

  $effect(() => {
    void run.result;
    return stop;
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'F8') return;
    event.preventDefault();
    go(event.shiftKey ? -1 : 1);
  }
</script>

<svelte:window {onkeydown} />

{#snippet button(way: 1 | -1, label: string, keys: string)}
  <button
    type="button"
    class="fs-button"
    title="{breakpoints.length > 0 ? text.toBreakpoint(way) : text.toEnd(way)} ({keys})"
    aria-keyshortcuts={keys}
    aria-disabled={idle}
    onclick={() => go(way)}
  >
    <svg viewBox="0 0 16 16" aria-hidden="true" class:back={way < 0}>
      <path d="M0 3v10l8-5z" />
      {#if breakpoints.length > 0}<circle cx="12.5" cy="8" r="3.2" />{:else}<path d="M7 3v10l8-5z" />{/if}
    </svg>
    <span class="label">{label}</span>
  </button>
{/snippet}

<div class="fs-screen-only">
  {@render button(-1, text.runBack, 'Shift+F8')}
  {#if search && run.result.cycles > run.window.length}
    <button type="button" class="fs-button" onclick={stop}>{text.stopSearch}</button>
  {:else}
    {@render button(1, text.runOn, 'F8')}
  {/if}
  <span class="fs-unseen" role="status">{reached?.cycle === run.cycle ? reached.message : ''}</span>
</div>

<style>
  div {
    display: flex;
    gap: 0.4rem;
  }
  svg {
    width: 0.9rem;
    fill: var(--fs-accent);
  }
  .back {
    scale: -1 1;
  }
  circle {
    fill: var(--fs-bad);
  }
  @media (max-width: 34rem) {
    .label {
      position: absolute;
      clip-path: inset(50%);
      width: 1px;
      overflow: hidden;
      white-space: nowrap;
    }
  }
</style>
