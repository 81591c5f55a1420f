///<reference types="svelte" />
;
  import { onMount } from 'svelte';
  import { textIn } from '../../../questions/question.ts';
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { dateLabel } from '../../../ui/date-label.ts';
  import LanguageLink from '../LanguageLink.svelte';
  import Controls from './Controls.svelte';
  import { InstructorClient } from './instructor.svelte.ts';
  import InstructorRound from './InstructorRound.svelte';
  import Invitation from './Invitation.svelte';
  import Results from './Results.svelte';
  import Students from './Students.svelte';

;type $$ComponentProps =  { locale: Locale };function $$render() {


  const { locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const { desk: text, refusals } = $derived(classroomMessages[locale]);
  const client = new InstructorClient();
  const { view, lost, failure } = $derived(client);
  const PAGES = ['question', 'invitation', 'students', 'results'] as const;

  let chosen: (typeof PAGES)[number] = $state('question');
  let picked: string | undefined = $state();
  const origin = $derived(view?.origins.find((one) => one === picked) ?? view?.origins[0] ?? '');
  const offered = $derived(
    PAGES.filter((name) => (name === 'question' ? view?.round : name !== 'invitation' || view?.live)),
  );
  const page = $derived(offered.find((name) => name === chosen) ?? offered[0]);
  const toQuestion = (): string => (chosen = 'question');

  onMount(client.readSecret);
  $effect(() => client.follow());
;
async () => {


 { svelteHTML.createElement("svelte:window", {  "onhashchange":client.readSecret,});}

 { svelteHTML.createElement("div", { "class":`instructor`,});
   { svelteHTML.createElement("header", {});
     { svelteHTML.createElement("h1", {});view ? textIn(view.title, locale) : text.title; }
    if(view){
       { svelteHTML.createElement("p", { "class":`about`,});
        if(view.live){
           { svelteHTML.createElement("span", { "translate":`no`,});origin.replace('http://', '');  { svelteHTML.createElement("b", {});view.code; } }
           { svelteHTML.createElement("span", {   ...__sveltets_2_empty({"data-joined":view.joined}),...__sveltets_2_empty({"data-online":view.online}),});
            text.present(view.online, view.joined);
           }
        }else{
          text.pastClass(dateLabel(view.started, locale));
        }
       }
       { svelteHTML.createElement("nav", {   "class":`fs-segments`,"aria-label":text.pagesLabel,});
           for(let name of __sveltets_2_ensureArray(offered)){name;
           { svelteHTML.createElement("button", {     "type":`button`,"aria-pressed":page === name,"onclick":() => (chosen = name),});
            text.pages[name];
           }
        }
       }
       { svelteHTML.createElement("label", { "class":`fs-field`,}); { svelteHTML.createElement("input", {    "type":`checkbox`,"bind:checked":client.names,});/*Ωignore_startΩ*/() => client.names = __sveltets_2_any(null);/*Ωignore_endΩ*/}text.showNames; }
    }
     { const $$_kniLegaugnaL2C = __sveltets_2_ensureComponent(LanguageLink); new $$_kniLegaugnaL2C({ target: __sveltets_2_any(), props: {   locale,"page":`class/teach/`,}});}
   }
  
   { svelteHTML.createElement("main", { "tabindex":0,});
     { svelteHTML.createElement("div", {   "class":`notices`,"role":`status`,});
      if(lost){
         { svelteHTML.createElement("p", {  "class":`fs-notice bad`,...__sveltets_2_empty({"data-lost":true}),});
          lost.refused === 'offline' ? text.reconnecting : refusals[lost.refused];
         }
      } else if (view?.diskProblem){
         { svelteHTML.createElement("p", { "class":`fs-notice bad`,});text.diskProblem(view.diskProblem); }
      } else if (failure){
         { svelteHTML.createElement("p", { "class":`fs-notice bad`,});refusals[failure.refused]; }
      }
      if(view?.live && view.ended){ { svelteHTML.createElement("p", { "class":`fs-notice good`,});text.ended; }}
     }
    if(view && page === 'invitation'){
       { const $$_noitativnI2C = __sveltets_2_ensureComponent(Invitation); new $$_noitativnI2C({ target: __sveltets_2_any(), props: {     view,origin,locale,"onpick":(one) => (picked = one),}});}
    } else if (view && page === 'students'){
       { const $$_stnedutS2C = __sveltets_2_ensureComponent(Students); new $$_stnedutS2C({ target: __sveltets_2_any(), props: {   client,view,locale,}});}
    } else if (view && page === 'results'){
       { const $$_stluseR2C = __sveltets_2_ensureComponent(Results); new $$_stluseR2C({ target: __sveltets_2_any(), props: {     client,view,locale,"onshow":toQuestion,}});}
    } else if (view?.round){
      `${view.code} ${view.round.number}`; { { const $$_dnuoRrotcurtsnI2C = __sveltets_2_ensureComponent(InstructorRound); new $$_dnuoRrotcurtsnI2C({ target: __sveltets_2_any(), props: {       client,view,"round":view.round,origin,locale,}});}}
    }
   }
  if(view){ { const $$_slortnoC1C = __sveltets_2_ensureComponent(Controls); new $$_slortnoC1C({ target: __sveltets_2_any(), props: {     client,view,locale,"onact":toQuestion,}});}}
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The instructor's page, which is made to be projected. */
const InstructorPage__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type InstructorPage__SvelteComponent_ = ReturnType<typeof InstructorPage__SvelteComponent_>;
/*Ωignore_endΩ*/export default InstructorPage__SvelteComponent_;