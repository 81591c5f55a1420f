///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import LazyView from '../../notebook/views/LazyView.svelte';
  import { viewEntry } from '../../notebook/views/registry.ts';
  import { viewsOf } from '../arrangements.ts';
  import type { Bench } from './bench.svelte.ts';

;type $$ComponentProps =  { bench: Bench; locale: Locale };function $$render() {


  const { bench, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const names = $derived(bench.work.views);
  const options = $derived(bench.work.options);
;
async () => {


 { svelteHTML.createElement("div", { "class":`views`,});
     for(let name of __sveltets_2_ensureArray(viewsOf(names))){name;
     { svelteHTML.createElement("div", {  ...__sveltets_2_empty({"data-view":name}),});viewEntry(name).narrow;
       { const $$_weiVyzaL2C = __sveltets_2_ensureComponent(LazyView); new $$_weiVyzaL2C({ target: __sveltets_2_any(), props: {         "run":bench.run,locale,name,"options":options?.[name],"onchoose":(changed) => bench.choose(name, changed),}});}
     }
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The chosen views of the open work. What the reader sets in them becomes part of it. */
const Views__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Views__SvelteComponent_ = ReturnType<typeof Views__SvelteComponent_>;
/*Ωignore_endΩ*/export default Views__SvelteComponent_;