///<reference types="svelte" />
;
  import type { Snippet } from 'svelte';

;type $$ComponentProps =  { title: string; note?: string; children: Snippet };function $$render() {


  const { title, note, children }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  let open = $state(false);
;
async () => {


 { svelteHTML.createElement("details", { "bind:open":open,});/*Ωignore_startΩ*/() => open = __sveltets_2_any(null);/*Ωignore_endΩ*/
   { svelteHTML.createElement("summary", {});title;  { svelteHTML.createElement("span", {});note; } }
  if(open){ { svelteHTML.createElement("div", {});;__sveltets_2_ensureSnippet(children()); }}
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A part of the side column that is drawn only once it is opened. */
const Fold__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Fold__SvelteComponent_ = ReturnType<typeof Fold__SvelteComponent_>;
/*Ωignore_endΩ*/export default Fold__SvelteComponent_;