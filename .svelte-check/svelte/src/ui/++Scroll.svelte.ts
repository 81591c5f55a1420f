///<reference types="svelte" />
;
  import type { Snippet } from 'svelte';

;type $$ComponentProps =  { label: string; height?: string; children: Snippet };function $$render() {


  const { label, height, children }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
;
async () => {



 { svelteHTML.createElement("div", {        "class":`fs-more`,"role":`group`,"aria-label":label,"tabindex":0,});__sveltets_2_ensureType(String, Number, height);;__sveltets_2_ensureSnippet(children()); }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A frame that scrolls what does not fit in it, by keys too. */
const Scroll__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Scroll__SvelteComponent_ = ReturnType<typeof Scroll__SvelteComponent_>;
/*Ωignore_endΩ*/export default Scroll__SvelteComponent_;