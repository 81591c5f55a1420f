///<reference types="svelte" />
;
  import type { InstructorView } from '../../protocol.ts';
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import QrCode from '../../../ui/QrCode.svelte';
;

  interface Props {
    view: InstructorView;
    origin: string;
    locale: Locale;
    onpick: (origin: string) => void;
  };function $$render() {


  const { view, origin, locale, onpick }: Props = $props();
  const text = $derived(classroomMessages[locale].desk);
  const isLocal = $derived(/^http:\/\/(localhost|127\.[\d.]+|\[::1\]):/.test(origin));
;
async () => {


 { svelteHTML.createElement("div", { "class":`invitation`,});
   { svelteHTML.createElement("div", { "class":`qr`,}); { const $$_edoCrQ2C = __sveltets_2_ensureComponent(QrCode); new $$_edoCrQ2C({ target: __sveltets_2_any(), props: {   "link":`${origin}/join/${view.code}`,locale,}});} }
   { svelteHTML.createElement("div", { "class":`words`,});
     { svelteHTML.createElement("h2", {});text.scan; }
     { svelteHTML.createElement("p", {   "class":`address`,"translate":`no`,});origin;  }
     { svelteHTML.createElement("h2", {});text.enterCode; }
     { svelteHTML.createElement("p", {    "class":`code`,"translate":`no`,...__sveltets_2_empty({"data-code":true}),});view.code; }
     { svelteHTML.createElement("p", {   "class":`joined`,"aria-live":`polite`,});text.joined(view.joined); }
    if(view.locked){ { svelteHTML.createElement("p", { "class":`fs-notice`,});text.isLocked; }}
    if(isLocal){ { svelteHTML.createElement("p", { "class":`fs-notice`,});text.onlyHere; }}
    if(view.origins.length > 1){
       { svelteHTML.createElement("label", { "class":`fs-field`,});
        text.network;
         { svelteHTML.createElement("select", {     "class":`fs-select`,"value":origin,"onchange":(event) => onpick(event.currentTarget.value),});
              for(let one of __sveltets_2_ensureArray(view.origins)){let i = 1;i; { svelteHTML.createElement("option", {});one; }}
         }
       }
    }
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** How to join, large enough for the back row. */
const Invitation__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Invitation__SvelteComponent_ = ReturnType<typeof Invitation__SvelteComponent_>;
/*Ωignore_endΩ*/export default Invitation__SvelteComponent_;