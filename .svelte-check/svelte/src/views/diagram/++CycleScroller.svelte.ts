///<reference types="svelte" />
;
  import type { Snippet } from 'svelte';
;

  interface Props {
    /** The first cycle of the window, from 1 to `last`. */
    first: number;
    last: number;
    axis: 'x' | 'y';
    /** The frame's height in ems, which does not change as the window moves. Without one, it fits the window. */
    height: number | undefined;
    onscroll: (first: number) => void;
    children: Snippet;
  };function $$render() {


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
;
async () => {


  { const $$_div0 = svelteHTML.createElement("div", {         "class":`${axis} fs-more`,...__sveltets_2_empty({"data-cycle-scroller":true}),"onscroll":() => onscroll(Math.min(Math.max(firstAt(), 1), last)),});__sveltets_2_ensureType(String, Number, height && `${height}em`);__sveltets_2_ensureType(String, Number, height ? undefined : 'none');__sveltets_2_ensureType(String, Number, `${track} `);frame = $$_div0;
   { svelteHTML.createElement("div", { "class":`track`,});
     { svelteHTML.createElement("div", { "class":`window`,});;__sveltets_2_ensureSnippet(children()); }
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/**
 * Scrolls through a run of any length while only a window of it is drawn. The browser scrolls an empty
 * track, the window sticks to the frame, and the position on the track says which cycle comes first.
 */
const CycleScroller__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type CycleScroller__SvelteComponent_ = ReturnType<typeof CycleScroller__SvelteComponent_>;
/*Ωignore_endΩ*/export default CycleScroller__SvelteComponent_;