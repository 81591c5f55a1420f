<!-- @component What the patterns of a bar stand for. -->
<script lang="ts">
  import type { Share } from './shares.ts';

  const { entries }: { entries: readonly (readonly [Share, string])[] } = $props();
</script>

<ul class="fs-note">
  {#each entries as [share, name] (share)}<li><span data-share={share}></span>{name}</li>{/each}
</ul>

<style>
  ul,
  li {
    display: flex;
    flex-wrap: wrap;
    gap: 0.1rem 1.1rem;
    align-items: center;
  }
  li {
    gap: 0.35rem;
  }
  span {
    width: 1.1rem;
    height: 0.75rem;
  }
</style>
