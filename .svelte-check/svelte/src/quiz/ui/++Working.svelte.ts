///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { deskMessages } from '../../messages/quiz/desk/index.ts';
  import type { Clerk } from './clerk.svelte.ts';

;type $$ComponentProps =  { clerk: Clerk; locale: Locale };function $$render() {


  const { clerk, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(deskMessages[locale]);
;
async () => {


  { svelteHTML.createElement("progress", {     "aria-label":text.working,"value":clerk.share ?? 0,});__sveltets_2_ensureType(String, Number, clerk.share === undefined ? 'hidden' : undefined); }
if(clerk.failed){ { svelteHTML.createElement("p", {   "class":`fs-notice bad`,"role":`alert`,});text.failed; }}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** How far a job has come, or that it could not be done. It keeps its place, so that nothing jumps. */
const Working__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Working__SvelteComponent_ = ReturnType<typeof Working__SvelteComponent_>;
/*Ωignore_endΩ*/export default Working__SvelteComponent_;