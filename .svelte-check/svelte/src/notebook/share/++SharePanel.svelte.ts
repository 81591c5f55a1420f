///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { shareMessages } from '../../messages/share/index.ts';
  import QrCode from '../../ui/QrCode.svelte';
  import CopyField from '../../ui/CopyField.svelte';
  import type { Work } from './work.ts';
  import { addressOf, fragmentOf } from './write-link.ts';

;type $$ComponentProps =  { work: Work; locale: Locale };function $$render() {


  const { work, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(shareMessages[locale]);
  const fragment = $derived(fragmentOf(work));
  /** Some mail and chat programs cut an address that is longer. */
  const SAFE_LENGTH = 2000;
;
async () => {


if(fragment){
  const link = addressOf('workbench', locale, fragment);
  const embedded = addressOf('embed', locale, fragment);
   { svelteHTML.createElement("h3", {});text.link; }
   { svelteHTML.createElement("p", {});text.holds; }
   { const $$_dleiFypoC0C = __sveltets_2_ensureComponent(CopyField); new $$_dleiFypoC0C({ target: __sveltets_2_any(), props: {       "label":text.link,"action":text.copyLink,"value":link,locale,}});}
  if(link.length > SAFE_LENGTH){ { svelteHTML.createElement("p", { "class":`fs-notice`,});text.long(link.length); }}
   { svelteHTML.createElement("h3", {});text.embed; }
   { svelteHTML.createElement("p", {});text.embedding;  { svelteHTML.createElement("a", {   "href":embedded,"target":`_blank`,});text.preview; } }
   { const $$_dleiFypoC0C = __sveltets_2_ensureComponent(CopyField); new $$_dleiFypoC0C({ target: __sveltets_2_any(), props: {        "label":text.frameCode,"action":text.copyFrame,"value":`<iframe src="${embedded}" title="${text.frameTitle}" width="100%" height="720" style="border: 0" loading="lazy" allow="fullscreen"></iframe>`,locale,}});}
   { svelteHTML.createElement("details", {});
     { svelteHTML.createElement("summary", {});text.code; }
     { svelteHTML.createElement("div", {}); { const $$_edoCrQ2C = __sveltets_2_ensureComponent(QrCode); new $$_edoCrQ2C({ target: __sveltets_2_any(), props: {  link,locale,}});} }
   }
}else{
   { svelteHTML.createElement("p", {   "class":`fs-notice bad`,"role":`alert`,});text.tooLarge; }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A piece of work as a link, a QR code and the code of an iframe. */
const SharePanel__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type SharePanel__SvelteComponent_ = ReturnType<typeof SharePanel__SvelteComponent_>;
/*Ωignore_endΩ*/export default SharePanel__SvelteComponent_;