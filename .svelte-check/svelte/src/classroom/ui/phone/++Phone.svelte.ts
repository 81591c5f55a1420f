///<reference types="svelte" />
;
  import { onMount } from 'svelte';
  import { textIn } from '../../../questions/question.ts';
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import type { Failure } from '../connection.ts';
  import LanguageLink from '../LanguageLink.svelte';
  import JoinForm from './JoinForm.svelte';
  import { Phone } from './phone.svelte.ts';

;type $$ComponentProps =  { locale: Locale };function $$render() {


  const { locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(classroomMessages[locale].phone);
  const phone = new Phone();
  let invited: string | undefined = $state();
  /** The forms are most of the page's script, so they are fetched while the student types a name. */
  let forms: Promise<typeof import('./PhoneRound.svelte')> | undefined = $state.raw();
  const { view, receipt } = $derived(phone);

  async function onjoin(code: string, name: string): Promise<Failure | undefined> {
    const failure = await phone.join(code, name);
    if (failure) return failure;
    invited = undefined;
    history.replaceState(null, '', location.pathname);
    return undefined;
  }

  onMount(() => {
    invited = new URLSearchParams(location.search).get('code') ?? undefined;
    forms = import('./PhoneRound.svelte');
    // Its failure is shown when a question needs it.
    forms.catch(() => undefined);
    return phone.start(invited);
  });
;
async () => {


 { svelteHTML.createElement("div", { "class":`phone`,});
   { svelteHTML.createElement("header", {});
     { svelteHTML.createElement("div", {});
       { svelteHTML.createElement("h1", {});view ? textIn(view.title, locale) : text.title; }
      if(view){ { svelteHTML.createElement("p", {...__sveltets_2_empty({"data-name":true}),}); { svelteHTML.createElement("bdi", {});view.name; } }}
     }
     { const $$_kniLegaugnaL2C = __sveltets_2_ensureComponent(LanguageLink); new $$_kniLegaugnaL2C({ target: __sveltets_2_any(), props: {   locale,"page":`class/${invited ? `?code=${encodeURIComponent(invited)}` : ''}`,}});}
   }
   { svelteHTML.createElement("main", {});
     { svelteHTML.createElement("div", {   "class":`notices`,"role":`status`,});
      if(phone.seated && !phone.connected){ { svelteHTML.createElement("p", {  "class":`fs-notice`,...__sveltets_2_empty({"data-offline":true}),});text.reconnecting; }}
      if(phone.signedOut){ { svelteHTML.createElement("p", { "class":`fs-notice`,});text.signedOut; }}
      if(phone.forgetful){ { svelteHTML.createElement("p", { "class":`fs-notice`,});text.forgetful; }}
      if(view?.ended){ { svelteHTML.createElement("p", { "class":`fs-notice good`,});text.ended; }}
      if(receipt?.late && receipt.round !== view?.round?.number){ { svelteHTML.createElement("p", { "class":`fs-notice`,});
          text.earlierLate;
         }}
     }
    if(forms && !phone.seated){
       { const $$_mroFnioJ2C = __sveltets_2_ensureComponent(JoinForm); new $$_mroFnioJ2C({ target: __sveltets_2_any(), props: {      locale,"code":invited,"name":phone.seat.name,onjoin,}});}
    } else if (forms && view?.round){
          { 
         { svelteHTML.createElement("p", { "class":`waiting`,});text.loading; }
      try { const $$_value = await (forms);{ const { default: PhoneRound } = $$_value; 
        view.round.number; { { const $$_dnuoRenohP2C = __sveltets_2_ensureComponent(PhoneRound); new $$_dnuoRenohP2C({ target: __sveltets_2_any(), props: {    phone,"round":view.round,locale,}});}}
      }} catch($$_e) { 
         { svelteHTML.createElement("p", {   "class":`fs-notice bad`,"role":`alert`,});
          text.notLoaded;
           { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => location.reload(),});text.reload; }
         }
      }}
    } else if (view && !view.ended){
       { svelteHTML.createElement("div", { "class":`waiting`,});
         { svelteHTML.createElement("h2", {});text.joined; }
         { svelteHTML.createElement("p", {});text.waiting; }
       }
    }
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The student's page: join a class, and then follow it. */
const Phone__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Phone__SvelteComponent_ = ReturnType<typeof Phone__SvelteComponent_>;
/*Ωignore_endΩ*/export default Phone__SvelteComponent_;