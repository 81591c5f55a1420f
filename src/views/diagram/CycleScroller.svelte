<!--
  @component Scrolls through a run of any length while only a window of it is drawn. The browser scrolls an empty
  track, the window sticks to the frame, and the position on the track says which cycle comes first.
-->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** The first cycle of the window, from 1 to `last`. */
    first: number;
    last: number;
    axis: 'x' | 'y';
    /** The frame's height in ems, which does not change as the window moves. Without one, it fits the window. */
    height: number | undefined;
    onscroll: (first: number) => void;
    children: Snippet;
  }
  const { first, last, axis, height, onscroll, children }: Props = $props();

  /** Browsers cap the size of an element, the strictest at about 17 million pixels. */
  const MAX_TRACK_LENGTH = 8_000_000;
  const track = $derived(Math.min((last - 1) * 44, MAX_TRACK_LENGTH));
  const offset = $derived(axis === 'x' ? 'scrollLeft' : 'scrollTop');

  let frame: HTMLElement;
  const firstAt = (): number => 1 + Math.round((frame[offset] / (track || 1)) * (last - 1));

  $effect(() => {
    if (firstAt() !== first) frame[offset] = ((first - 1) / (last - 1 || 1)) * track;
  });
</script>

<div
  class="{axis} fs-more"
  data-cycle-scroller
  style:height={height && `${height}em`}
  style:max-height={height ? undefined : 'none'}
  style:--track="{track}px"
  bind:this={frame}
  onscroll={() => onscroll(Math.min(Math.max(firstAt(), 1), last))}
>
  <div class="track">
    <div class="window">{@render children()}</div>
  </div>
</div>

<style>
  /* A narrow frame holds fewer cycles, and each cycle less is a row less. */
  .x {
    max-height: calc(0.82 * max(100cqw - 171px, 56cqw) + 200px);
    overflow: scroll hidden;
  }
  .y {
    overflow: auto scroll;
    overflow-anchor: none;
  }
  .window {
    position: sticky;
    inset: 0 auto auto 0;
  }
  .x .track {
    width: calc(100% + var(--track));
  }
  .x .window {
    width: 100cqw;
    overflow: clip;
  }
  .y .track {
    height: calc(100% + var(--track));
  }
  .y .window {
    left: auto;
  }
  @media print {
    .x,
    .y {
      height: auto !important;
      max-height: none;
      overflow: visible;
    }
    .x .track,
    .y .track {
      width: auto;
      height: auto;
    }
  }
</style>
