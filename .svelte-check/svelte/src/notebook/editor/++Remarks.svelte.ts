///<reference types="svelte" />
;
  import { cellMessages } from '../../messages/cell/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { Remark } from './remark.ts';

;type $$ComponentProps =  { remarks: readonly Remark[]; locale: Locale; footer?: string };function $$render() {


  const { remarks, locale, footer }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ =
    $props();
  const text = $derived(cellMessages[locale]);
  const MAX_SHOWN = 50;
;
async () => {


if(remarks.length > 0){
   { svelteHTML.createElement("div", {   "class":`fs-notice`,...__sveltets_2_empty({"data-remarks":true}),});remarks.some(({ severity }) => severity === 'error');
     { svelteHTML.createElement("ul", {});
          for(let { severity, file, line, column, message } of __sveltets_2_ensureArray((remarks.slice(0, MAX_SHOWN)))){let i = 1;i;
         { svelteHTML.createElement("li", {});
           { svelteHTML.createElement("b", {});file && `${file} · `;text.place(severity, line, column); }
           { const $$_ecnetneS3C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS3C({ target: __sveltets_2_any(), props: {  "text":message,}});}
         }
      }
     }
    if(remarks.length > MAX_SHOWN){ { svelteHTML.createElement("p", {});text.more(remarks.length - MAX_SHOWN); }}
    if(footer){ { svelteHTML.createElement("p", {});footer; }}
   }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Errors and warnings about a program, each with its place. */
const Remarks__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Remarks__SvelteComponent_ = ReturnType<typeof Remarks__SvelteComponent_>;
/*Ωignore_endΩ*/export default Remarks__SvelteComponent_;