<!-- @component What the patterns of a bar stand for. -->
<script lang="ts">
  import type { Share } from './shares.ts';

  const { entries }: { entries: readonly (readonly [Share, string])[] } = $props();
</script>

<ul class="fs-note fs-row">
  {#each entries as [share, name] (share)}<li class="fs-row">
      <span data-share={share}></span>{name}
    </li>{/each}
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
