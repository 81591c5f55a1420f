///<reference types="svelte" />
;
  import { type Text, textIn } from '../question.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { markdownToHtml } from '../markdown.ts';

;type $$ComponentProps =  { text: Text; locale: Locale };function $$render() {


  const { text, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
;
async () => {



 { svelteHTML.createElement("div", { "class":`markdown`,}); markdownToHtml(textIn(text, locale)); }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** An author's text, in the reader's language if it has one. */
const Markdown__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Markdown__SvelteComponent_ = ReturnType<typeof Markdown__SvelteComponent_>;
/*Ωignore_endΩ*/export default Markdown__SvelteComponent_;