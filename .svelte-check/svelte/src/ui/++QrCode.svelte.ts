///<reference types="svelte" />
;
  import { presenterMessages } from '../messages/presenter/index.ts';
  import type { Locale } from '../messages/locale.ts';
  import { qrDrawing } from './qr.ts';

;type $$ComponentProps =  { link: string; locale: Locale };function $$render() {


  const { link, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(presenterMessages[locale]);
  const drawing = $derived(qrDrawing(link));
;
async () => {


if(drawing){
   { svelteHTML.createElement("svg", {         "viewBox":`0 0 ${drawing.size} ${drawing.size}`,"role":`img`,"aria-label":text.codeOf(link.length > 120 ? link.split('#')[0] : link),...__sveltets_2_empty({"data-link":link}),});
     { svelteHTML.createElement("path", {  "d":drawing.path,});}
   }
}else{
   { svelteHTML.createElement("p", { "class":`fs-notice`,});text.tooLong; }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A link as a QR code, as wide as its parent. It is black on white in both themes, as cameras expect. */
const QrCode__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type QrCode__SvelteComponent_ = ReturnType<typeof QrCode__SvelteComponent_>;
/*Ωignore_endΩ*/export default QrCode__SvelteComponent_;