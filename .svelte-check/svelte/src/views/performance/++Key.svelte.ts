///<reference types="svelte" />
;
  import type { Share } from './shares.ts';

;type $$ComponentProps =  { entries: readonly (readonly [Share, string])[] };function $$render() {


  const { entries }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
;
async () => {


 { svelteHTML.createElement("ul", { "class":`fs-note`,});
     for(let [share, name] of __sveltets_2_ensureArray(entries)){share; { svelteHTML.createElement("li", {}); { svelteHTML.createElement("span", { ...__sveltets_2_empty({"data-share":share}),}); }name; }}
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** What the patterns of a bar stand for. */
const Key__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Key__SvelteComponent_ = ReturnType<typeof Key__SvelteComponent_>;
/*Ωignore_endΩ*/export default Key__SvelteComponent_;