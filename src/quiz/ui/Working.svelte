<!-- @component How far a job has come, or that it could not be done. It keeps its place, so that nothing jumps. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import type { JobStatus } from '../../workers/ui/job-runner.svelte.ts';

  const { runner, locale }: { runner: JobStatus; locale: Locale } = $props();
  const text = $derived(messages('desk', locale));
</script>

<progress
  aria-label={text.working}
  value={runner.share ?? 0}
  style:visibility={runner.share === undefined ? 'hidden' : undefined}
></progress>
{#if runner.failed}<p class="fs-notice bad" role="alert">{text.failed}</p>{/if}

<style>
  progress {
    display: block;
    width: 100%;
    height: 0.6rem;
    accent-color: var(--fs-accent);
  }
</style>
