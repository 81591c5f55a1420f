<!-- @component Starts the desk once it is in a browser. Under `client:only` it would lose the styles that it shares with other pages. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import AuthorDesk from './AuthorDesk.svelte';

  const { locale }: { locale: Locale } = $props();
  let mounted = $state(false);
  onMount(() => (mounted = true));
</script>

{#if mounted}<AuthorDesk {locale} />{:else}<p>{messages('desk', locale).needsScript}</p>{/if}
