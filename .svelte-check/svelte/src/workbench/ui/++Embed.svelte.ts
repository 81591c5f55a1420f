///<reference types="svelte" />
;
  import { onMount } from 'svelte';
  import type { Locale } from '../../messages/locale.ts';
  import { presenterMessages } from '../../messages/presenter/index.ts';
  import { shareMessages } from '../../messages/share/index.ts';
  import { siteMessages } from '../../messages/site/index.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import { type LinkProblem, readFragment } from '../../notebook/share/read-link.ts';
  import { addressOf, fragmentOf } from '../../notebook/share/write-link.ts';
  import { Bench } from './bench.svelte.ts';
  import WorkArea from './WorkArea.svelte';
  import PresentButton from './PresentButton.svelte';

;type $$ComponentProps =  { locale: Locale };function $$render() {


  const { locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();

  let problem: LinkProblem | undefined = $state();
  let bench: Bench | undefined = $state.raw();
  let href: string | undefined = $state();
  let changed = $state(false);

  function restart(): void {
    const fragment = location.hash.slice(1);
    const reading = readFragment(fragment);
    problem = 'problem' in reading ? reading.problem : undefined;
    bench = 'work' in reading ? new Bench(reading.work, locale, () => (changed = true)) : undefined;
    href = addressOf('workbench', locale, bench ? fragment : '');
    changed = false;
  }
  onMount(restart);

  /** The link is brought up to date when it is about to be used, and not at each step. */
  function refresh(): void {
    const fragment = bench && fragmentOf(bench.snapshot());
    if (fragment) href = addressOf('workbench', locale, fragment);
  }
;
async () => {


 { svelteHTML.createElement("svelte:window", {  "onhashchange":restart,});}

 { svelteHTML.createElement("div", { "class":`bar`,});
   { svelteHTML.createElement("h1", {});siteMessages[locale].title; }
  if(changed){
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":restart,});
      workbenchMessages[locale].startAgain;
     }
  }
  if(bench){ { const $$_nottuBtneserP1C = __sveltets_2_ensureComponent(PresentButton); new $$_nottuBtneserP1C({ target: __sveltets_2_any(), props: {  bench,locale,}});}}
   { svelteHTML.createElement("a", {        "class":`fs-button quiet`,href,"target":`_blank`,"onpointerdown":refresh,"onclick":refresh,});
    presenterMessages[locale].inWorkbench;
   }
 }
if(bench){
  bench; {  { const $$_aerAkroW0C = __sveltets_2_ensureComponent(WorkArea); new $$_aerAkroW0C({ target: __sveltets_2_any(), props: {  bench,locale,"embedded":true,}});}}
} else if (problem){
   { svelteHTML.createElement("p", {   "class":`fs-notice bad`,"role":`alert`,});shareMessages[locale].problems[problem]; }
}else{
   { svelteHTML.createElement("p", { "class":`fs-notice`,});workbenchMessages[locale].needsScript; }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The work of a link, for a frame in another course's page. It saves nothing. */
const Embed__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Embed__SvelteComponent_ = ReturnType<typeof Embed__SvelteComponent_>;
/*Ωignore_endΩ*/export default Embed__SvelteComponent_;