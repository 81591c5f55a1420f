<!-- @component A part of the side column that is drawn only once it is opened. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { title, note, children }: { title: string; note?: string; children: Snippet } = $props();
  let open = $state(false);
</script>

<details bind:open>
  <summary>{title} <span>{note}</span></summary>
  {#if open}<div class="fs-stack">{@render children()}</div>{/if}
</details>

<style>
  details {
    padding-top: 0.45rem;
    border-top: 1px solid var(--fs-line);
    font-size: 0.92rem;
  }
  summary {
    min-height: 1.5rem;
    font-weight: 600;
    cursor: pointer;
  }
  span {
    margin-inline-start: 0.3rem;
    color: var(--fs-muted);
    font-weight: 400;
  }
  div {
    gap: 0.5rem;
    padding-block: 0.5rem 0.3rem;
  }
  div > :global(p) {
    color: var(--fs-muted);
    font-size: 0.88rem;
  }
  @media print {
    details {
      display: none;
    }
  }
</style>
