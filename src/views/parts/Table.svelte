<!-- @component A table with one row of headings, in a frame that scrolls. Its children are its rows. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Scroll from '../../ui/Scroll.svelte';

  const { columns, children, ...frame }: ComponentProps<typeof Scroll> & { columns: string[] } = $props();
</script>

<Scroll {...frame}>
  <table class="fs-table">
    <thead>
      <tr>
        {#each columns as column, i (i)}<th scope="col">{column}</th>{/each}
      </tr>
    </thead>
    <tbody>{@render children()}</tbody>
  </table>
</Scroll>
