<!-- @component An instruction's text. Pointing at it lights it in every view. -->
<script lang="ts">
  import type { SharedRun } from '../view.ts';

  interface Props {
    run: Pick<SharedRun, 'pointed' | 'point'>;
    of: { readonly address: number; readonly text: string };
  }

  const { run, of }: Props = $props();
</script>

<code
  class:fs-lit={run.pointed === of.address}
  onpointerenter={() => run.point(of.address)}
  onpointerleave={({ pointerType }) => pointerType !== 'touch' && run.point(undefined)}
>
  {of.text}
</code>

<style>
  code {
    padding: 0.1em 0.25em;
    border-radius: 0.2em;
    white-space: nowrap;
    word-spacing: -0.2em;
  }
  .fs-lit {
    outline: 1px solid var(--fs-stall);
    outline-offset: -1px;
  }
</style>
