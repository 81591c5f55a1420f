///<reference types="svelte" />
;
  import { cellMessages } from '../../messages/cell/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { describeStop } from '../../messages/run/index.ts';
  import Remarks from '../editor/Remarks.svelte';
  import { PAGE_MAX_CYCLES } from './prepare.ts';
  import type { RunStore } from './run-store.svelte.ts';
  import Sentence from '../../ui/Sentence.svelte';

;type $$ComponentProps =  { run: RunStore; locale: Locale; drawn?: boolean };function $$render() {


  /** `drawn` is false where no figure shows an earlier version of the program. */
  const { run, locale, drawn = true }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(cellMessages[locale]);
  const unusual = $derived(['limit', 'exception', 'input'].includes(run.result.stop));
;
async () => {


 { svelteHTML.createElement("div", { "role":`status`,});
   { const $$_skrameR1C = __sveltets_2_ensureComponent(Remarks); new $$_skrameR1C({ target: __sveltets_2_any(), props: {     "remarks":run.remarks,locale,"footer":run.stale && drawn ? text.stale : undefined,}});}
  if(run.phase === 'stopped' || run.phase === 'failed'){
     { svelteHTML.createElement("p", { "class":`fs-notice`,});text[run.phase](run.result.cycles); }
  } else if (run.phase === 'done' && unusual && !run.stale){
     { svelteHTML.createElement("p", {   "class":`fs-notice`,...__sveltets_2_empty({"data-stop":run.result.stop}),}); { const $$_ecnetneS2C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS2C({ target: __sveltets_2_any(), props: {  "text":describeStop(run.result, locale),}});} }
  }
 }
if(run.phase === 'running'){
   { svelteHTML.createElement("p", { "class":`fs-notice running`,});
     { svelteHTML.createElement("span", {});text.running(run.progress); }
     { svelteHTML.createElement("progress", {      "value":run.progress,"max":run.request.maxCycles ?? PAGE_MAX_CYCLES,"aria-label":text.progress,}); }
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => run.stop(),});text.stop; }
   }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** What the reader must know about a run: its errors, its progress, and an unusual end. */
const RunStatus__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type RunStatus__SvelteComponent_ = ReturnType<typeof RunStatus__SvelteComponent_>;
/*Ωignore_endΩ*/export default RunStatus__SvelteComponent_;