<!-- @component What the patterns in some bars stand for. -->
<script lang="ts">
  import { type Share, SHARES, type Shares } from './shares.ts';

  const { bars, name }: { bars: readonly Shares[]; name: (share: Share) => string } = $props();
</script>

<ul class="fs-note fs-row">
  {#each SHARES.filter((share) => bars.some((bar) => bar[share])) as share (share)}
    <li class="fs-row"><span data-share={share}></span>{name(share)}</li>
  {/each}
</ul>

<style>
  ul {
    gap: 0.1rem 1.1rem;
  }
  li {
    gap: 0.35rem;
  }
  span {
    width: 1.1rem;
    height: 0.75rem;
  }
</style>
