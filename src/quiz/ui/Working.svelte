<!-- @component How far a job has come, or that it could not be done. It keeps its place, so that nothing jumps. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import type { Clerk } from './clerk.svelte.ts';

  const { clerk, locale }: { clerk: Clerk; locale: Locale } = $props();
  const text = $derived(messages('desk', locale));
</script>

<progress
  aria-label={text.working}
  value={clerk.share ?? 0}
  style:visibility={clerk.share === undefined ? 'hidden' : undefined}
></progress>
{#if clerk.failed}<p class="fs-notice bad" role="alert">{text.failed}</p>{/if}

<style>
  progress {
    display: block;
    width: 100%;
    height: 0.6rem;
    accent-color: var(--fs-accent);
  }
</style>
