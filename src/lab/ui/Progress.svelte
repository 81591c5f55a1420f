<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import type { JobStatus } from '../../workers/ui/job-runner.svelte.ts';

  const { runner, locale }: { runner: JobStatus; locale: Locale } = $props();
  const text = $derived(messages('labPage', locale));
</script>

<span role="status" class:fs-notice={runner.failed} class="bad">
  {runner.failed ? text.failed : runner.share === undefined ? '' : text.working}
</span>
