///<reference types="svelte" />
;
  import { labPageMessages } from '../../messages/lab/page/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import type { Errand } from './errand.svelte.ts';

;type $$ComponentProps =  { errand: Errand; locale: Locale };function $$render() {


  const { errand, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
;
async () => {

 { svelteHTML.createElement("span", {    "role":`status`,"class":`bad`,});errand.state === 'failed';
  errand.state === 'idle' ? '' : labPageMessages[locale][errand.state];
 }
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const Progress__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Progress__SvelteComponent_ = ReturnType<typeof Progress__SvelteComponent_>;
/*Ωignore_endΩ*/export default Progress__SvelteComponent_;