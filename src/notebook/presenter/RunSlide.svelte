<!-- @component A run in the presenter view: its program, one view at a time, and totals that wait to be revealed. -->
<script lang="ts">
  import { onMount, type Snippet, untrack } from 'svelte';
  import { diagramOf } from '../../../sim-core/analysis/diagram.ts';
  import { messages } from '../../locales/index.ts';
  import LazyView from '../views/LazyView.svelte';
  import type { ChosenView, ViewName } from '../views/registry.ts';
  import type { RunStore } from '../run/run-store.svelte.ts';
  import Totals from '../run/Totals.svelte';
  import Remarks from '../editor/Remarks.svelte';
  import Overlay from './Overlay.svelte';
  import type { Presentation } from './presentation.ts';
  import { soFar } from './so-far.ts';

  interface Props extends Omit<Presentation, 'onstep'> {
    run: RunStore;
    views: readonly ChosenView[];
    onleave: () => void;
    /** The program, and whatever controls it has. */
    children: Snippet;
  }
  const { run, views, locale, children, ...shown }: Props = $props();
  const text = $derived(messages('presenter', locale));

  /** These tell of the whole run, wherever the cursor is. */
  const TELLING: readonly ViewName[] = ['report', 'compare'];
  /** These need the width of the screen, so the program goes under them. */
  const BROAD: readonly ViewName[] = ['datapath'];

  let revealed = $state(false);
  let chosen = $state(0);
  const view = $derived(views.at(chosen));
  const growing = untrack(() => soFar(run, () => !revealed));

  function onstep(by: 1 | -1): boolean {
    if (run.cycle === (by > 0 ? run.result.cycles : 1)) return false;
    run.step(by);
    return true;
  }

  const rows = $derived(diagramOf(run.window, { bubbles: true }).rows.length);
  let frame: HTMLElement | undefined = $state();
  $effect(() => {
    void run.cycle;
    if (!revealed) frame?.querySelector('[data-sentence]')?.scrollIntoView({ block: 'nearest' });
  });

  onMount(() => run.goTo(1));
</script>

<Overlay {locale} {...shown} {onstep} bind:revealed>
  <div class="slide fs-stack" class:broad={view && BROAD.includes(view.name)}>
    <div class="answer" aria-live="polite">
      {#if revealed}<Totals {run} {locale} />{:else}<p>{text.question}</p>{/if}
    </div>
    <div class="program fs-stack">
      {@render children()}
      <Remarks remarks={run.remarks} {locale} />
    </div>
    {#if view}
      <div class="view" data-view={view.name} style:--rows={rows} bind:this={frame}>
        {#if !revealed && TELLING.includes(view.name)}
          <p class="fs-notice">{text.withheld}</p>
        {:else}
          {#key view.name}<LazyView run={view.name === 'diagram' ? growing : run} {locale} {...view} />{/key}
        {/if}
      </div>
    {/if}
  </div>
  {#snippet tools()}
    <b aria-live="polite">{text.cycle(run.cycle)}</b>
    {#if views.length > 1}
      <select
        class="fs-select"
        aria-label={text.view}
        bind:value={chosen}
        onchange={(event) => event.currentTarget.closest('dialog')?.focus()}
      >
        {#each views as { name }, i (i)}<option value={i}>
            {messages('workbench', locale).views[name]}
          </option>{/each}
      </select>
    {/if}
  {/snippet}
</Overlay>

<style>
  .slide,
  .program {
    gap: 0.6rem 1.75rem;
    align-content: start;
  }
  /* The diagram keeps one size as it grows: that at which all its rows fit, if they can. */
  .view {
    --largest: min(1.08em, 3.5vw, (100vh - 11rem) / 2.4 / (var(--rows) + 1));
  }
  .broad .view :global(.frame > svg:not(.enlarged)) {
    max-width: none;
    max-height: calc(100vh - 7.5rem);
  }
  .program :global(.fs-program) {
    --tallest: 55vh;
  }
  .answer p {
    color: var(--fs-muted);
    font: italic 1.45rem/1.3 var(--fs-serif);
  }
  .answer p:lang(zh) {
    font-style: normal;
  }
  b {
    align-self: center;
    min-width: 5.5em;
    font: 600 1.1rem var(--fs-serif);
    font-variant-numeric: tabular-nums;
  }
  @media (min-width: 780px) {
    .slide:not(.broad) {
      grid-template: auto 1fr / 21.5rem minmax(0, 1fr);
      height: 100%;
    }
    .slide:not(.broad) .answer {
      min-height: 4rem;
    }
    .slide:not(.broad) .view {
      grid-area: 1 / 2 / 3;
      padding: 0.3rem;
      overflow: auto;
      scrollbar-width: thin;
    }
    .broad .answer {
      display: flex;
      flex-wrap: wrap;
      column-gap: 2rem;
      align-items: baseline;
      margin-top: -0.5rem;
    }
    .broad .program {
      order: 1;
    }
  }
</style>
