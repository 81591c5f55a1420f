<!-- @component What the reader must know about a run: its errors, its progress, and an unusual end. -->
<script lang="ts">
  import { describeStop } from '../../locales/describe/run.ts';
  import { type Locale, messages } from '../../locales/index.ts';
  import Remarks from '../editor/Remarks.svelte';
  import { PAGE_MAX_CYCLES } from './prepare.ts';
  import type { RunStore } from './run-store.svelte.ts';
  import Sentence from '../../ui/Sentence.svelte';

  /** `drawn` is false where no figure shows an earlier version of the program. */
  const { run, locale, drawn = true }: { run: RunStore; locale: Locale; drawn?: boolean } = $props();
  const text = $derived(messages('cell', locale));
  const unusual = $derived(['limit', 'exception', 'input'].includes(run.result.stop));
</script>

<div role="status">
  <Remarks remarks={run.remarks} {locale} footer={run.stale && drawn ? text.stale : undefined} />
  {#if run.phase === 'stopped' || run.phase === 'failed'}
    <p class="fs-notice">{text[run.phase](run.result.cycles)}</p>
  {:else if run.phase === 'done' && unusual && !run.stale}
    <p class="fs-notice" data-stop={run.result.stop}><Sentence text={describeStop(run.result, locale)} /></p>
  {/if}
</div>
{#if run.phase === 'running'}
  <p class="fs-notice running fs-row">
    <span>{text.running(run.progress)}</span>
    <progress value={run.progress} max={run.request.maxCycles ?? PAGE_MAX_CYCLES} aria-label={text.progress}
    ></progress>
    <button type="button" class="fs-button" onclick={() => run.stop()}>{text.stop}</button>
  </p>
{/if}

<style>
  .running {
    gap: 0.25rem 1rem;
    font-variant-numeric: tabular-nums;
  }
  span {
    min-width: 14em;
  }
  progress {
    flex: 1 1 6rem;
    accent-color: var(--fs-accent);
  }
</style>
