///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { stateMessages } from '../../messages/views/state/index.ts';
  import { type Radix, RADIXES } from '../parts/numbers.ts';

;type $$ComponentProps =  { radix: Radix; locale: Locale };function $$render() {


  let { radix = $bindable(), locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props()/*Ωignore_startΩ*/;radix;/*Ωignore_endΩ*/;
  const words = $derived(stateMessages[locale]);
;
async () => {

 { svelteHTML.createElement("select", {     "class":`fs-select fs-screen-only`,"aria-label":words.radix,"bind:value":radix,});/*Ωignore_startΩ*/() => radix = __sveltets_2_any(null);/*Ωignore_endΩ*/
     for(let name of __sveltets_2_ensureArray(RADIXES)){name; { svelteHTML.createElement("option", { "value":name,});words.radixes[name]; }}
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings('radix'), slots: {}, events: {} }}
const RadixChoice__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type RadixChoice__SvelteComponent_ = ReturnType<typeof RadixChoice__SvelteComponent_>;
/*Ωignore_endΩ*/export default RadixChoice__SvelteComponent_;