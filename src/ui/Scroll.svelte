<!-- @component A frame that scrolls what does not fit in it, by keys too. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, height, children }: { label: string; height?: string; children: Snippet } = $props();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div class="fs-more" role="group" aria-label={label} tabindex="0" style:height>{@render children()}</div>

<style>
  div {
    position: relative;
    overflow: auto;
    scrollbar-width: thin;
  }
  @media print {
    div {
      height: auto !important;
    }
  }
</style>
