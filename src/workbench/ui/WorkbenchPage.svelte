<!--
  @component Starts the workbench once it is in a browser. Astro's `client:only` would do that too, but it leaves
  out the styles of every component that some other page draws during the build.
-->
<script lang="ts">
  import { type ComponentProps, onMount } from 'svelte';
  import { messages } from '../../locales/index.ts';
  import Workbench from './Workbench.svelte';

  const props: ComponentProps<typeof Workbench> = $props();
  let mounted = $state(false);
  onMount(() => (mounted = true));
</script>

{#if mounted}<Workbench {...props} />{:else}<p>{messages('workbench', props.locale).needsScript}</p>{/if}
