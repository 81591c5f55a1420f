<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import type { Errand } from './errand.svelte.ts';

  const { errand, locale }: { errand: Errand; locale: Locale } = $props();
</script>

<span role="status" class:fs-notice={errand.state === 'failed'} class="bad">
  {errand.state === 'idle' ? '' : messages('labPage', locale)[errand.state]}
</span>
