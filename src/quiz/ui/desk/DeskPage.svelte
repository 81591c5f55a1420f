<!-- @component Starts the desk once it is in a browser. Under `client:only` it would lose the styles that it shares with other pages. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import type { Locale } from '../../../messages/locale.ts';
  import { deskMessages } from '../../../messages/quiz/desk/index.ts';
  import AuthorDesk from './AuthorDesk.svelte';

  const { locale }: { locale: Locale } = $props();
  let mounted = $state(false);
  onMount(() => (mounted = true));
</script>

{#if mounted}<AuthorDesk {locale} />{:else}<p>{deskMessages[locale].needsScript}</p>{/if}
