<!-- @component Shares of the cycles, end to end. The whole width stands for `scale`. -->
<script lang="ts">
  import { SHARES, type Shares } from './shares.ts';

  const { shares, scale, label }: { shares: Shares; scale: number; label?: string } = $props();
</script>

<div role="img" aria-label={label} aria-hidden={!label} title={label}>
  {#each SHARES as share (share)}
    {#if shares[share]}<span data-share={share} style:width="{(100 * shares[share]) / scale}%"></span>{/if}
  {/each}
</div>

<style>
  div {
    display: flex;
    height: var(--bar, 1.1rem);
  }
  span:not(:last-child) {
    border-right: 1px solid var(--fs-raised);
  }
</style>
