<script lang="ts">
  import { labPageMessages } from '../../messages/lab/page/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import type { Errand } from './errand.svelte.ts';

  const { errand, locale }: { errand: Errand; locale: Locale } = $props();
</script>

<span role="status" class:fs-notice={errand.state === 'failed'} class="bad">
  {errand.state === 'idle' ? '' : labPageMessages[locale][errand.state]}
</span>
