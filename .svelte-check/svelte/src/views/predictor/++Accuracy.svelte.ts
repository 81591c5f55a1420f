///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { predictorMessages } from '../../messages/views/predictor/index.ts';
  import { decimal, percent } from '../parts/numbers.ts';

;type $$ComponentProps =  { right: number; wrong: number; locale: Locale };function $$render() {


  const { right, wrong, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const words = $derived(predictorMessages[locale]);
;
async () => {

 { svelteHTML.createElement("div", {...__sveltets_2_empty({"data-accuracy":true}),});
   { svelteHTML.createElement("p", {});
     { svelteHTML.createElement("span", { "class":`fs-subtitle`,});words.accuracy; }
     { svelteHTML.createElement("b", {});percent(right, right + wrong); }
     { svelteHTML.createElement("span", { "class":`fs-note`,});words.score(decimal(right), decimal(right + wrong)); }
   }
   { svelteHTML.createElement("div", { "class":`bar`,});
     { svelteHTML.createElement("span", {  ...__sveltets_2_empty({"data-share":`work`}),});__sveltets_2_ensureType(String, Number, right); }
     { svelteHTML.createElement("span", {  ...__sveltets_2_empty({"data-share":`control`}),});__sveltets_2_ensureType(String, Number, wrong); }
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const Accuracy__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Accuracy__SvelteComponent_ = ReturnType<typeof Accuracy__SvelteComponent_>;
/*Ωignore_endΩ*/export default Accuracy__SvelteComponent_;