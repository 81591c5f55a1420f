///<reference types="svelte" />
;
  import { exerciseMessages } from '../../../messages/exercises/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { deskMessages } from '../../../messages/quiz/desk/index.ts';
  import { type Example, EXAMPLE_NAMES } from '../../examples.ts';

;type $$ComponentProps =  { locale: Locale; onchoose: (example: Example) => void };function $$render() {


  const { locale, onchoose }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(deskMessages[locale]);
;
async () => {


 { svelteHTML.createElement("ul", { "class":`choices`,});
     for(let name of __sveltets_2_ensureArray(EXAMPLE_NAMES)){name;
     { svelteHTML.createElement("li", {});
       { svelteHTML.createElement("button", {   "type":`button`,"onclick":() => onchoose(name),});
         { svelteHTML.createElement("b", {});name === 'generated' ? text.generated : exerciseMessages[locale].kinds[name]; }
         { svelteHTML.createElement("span", {});text.examples[name]; }
       }
     }
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The kinds of question, each of which adds an example to change. */
const Examples__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Examples__SvelteComponent_ = ReturnType<typeof Examples__SvelteComponent_>;
/*Ωignore_endΩ*/export default Examples__SvelteComponent_;