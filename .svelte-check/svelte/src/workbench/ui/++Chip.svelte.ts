///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';

;type $$ComponentProps =  { label: string; locale: Locale; onremove: () => void };function $$render() {


  const { label, locale, onremove }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
;
async () => {


 { svelteHTML.createElement("span", {});
  label;
   { svelteHTML.createElement("button", {     "type":`button`,"aria-label":workbenchMessages[locale].remove(label),"onclick":onremove,});  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Something that was added to a list, with a button that takes it out again. */
const Chip__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Chip__SvelteComponent_ = ReturnType<typeof Chip__SvelteComponent_>;
/*Ωignore_endΩ*/export default Chip__SvelteComponent_;