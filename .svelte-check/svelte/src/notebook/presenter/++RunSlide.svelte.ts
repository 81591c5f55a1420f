///<reference types="svelte" />
;
  import { onMount, type Snippet, untrack } from 'svelte';
  import { diagramOf } from '../../../sim-core/analysis/diagram.ts';
  import { presenterMessages } from '../../messages/presenter/index.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import LazyView from '../views/LazyView.svelte';
  import type { ChosenView, ViewName } from '../views/registry.ts';
  import type { RunStore } from '../run/run-store.svelte.ts';
  import Totals from '../run/Totals.svelte';
  import Remarks from '../editor/Remarks.svelte';
  import Overlay from './Overlay.svelte';
  import type { Presentation } from './presentation.ts';
  import { soFar } from './so-far.ts';
;

  interface Props extends Omit<Presentation, 'onstep'> {
    run: RunStore;
    views: readonly ChosenView[];
    onleave: () => void;
    /** The program, and whatever controls it has. */
    children: Snippet;
  };function $$render() {


  const { run, views, locale, children, ...shown }: Props = $props();
  const text = $derived(presenterMessages[locale]);

  /** These tell of the whole run, wherever the cursor is. */
  const TELLING: readonly ViewName[] = ['report', 'compare'];
  /** These need the width of the screen, so the program goes under them. */
  const BROAD: readonly ViewName[] = ['datapath'];

  let revealed = $state(false);
  let chosen = $state(0);
  const view = $derived(views.at(chosen));
  const growing = untrack(() => soFar(run, () => !revealed));

  function onstep(by: 1 | -1): boolean {
    if (run.cycle === (by > 0 ? run.result.cycles : 1)) return false;
    run.step(by);
    return true;
  }

  const rows = $derived(diagramOf(run.window, { bubbles: true }).rows.length);
  let frame: HTMLElement | undefined = $state();
  $effect(() => {
    void run.cycle;
    if (!revealed) frame?.querySelector('[data-sentence]')?.scrollIntoView({ block: 'nearest' });
  });

  onMount(() => run.goTo(1));
;
async () => {


 { const $$_yalrevO0C = __sveltets_2_ensureComponent(Overlay); const $$_yalrevO0 = new $$_yalrevO0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },locale,...shown,onstep,revealed,tools:() => { async ()/*Ωignore_positionΩ*/ => {
     { svelteHTML.createElement("b", { "aria-live":`polite`,});text.cycle(run.cycle); }
    if(views.length > 1){
       { svelteHTML.createElement("select", {         "class":`fs-select`,"aria-label":text.view,"bind:value":chosen,"onchange":(event) => event.currentTarget.closest('dialog')?.focus(),});/*Ωignore_startΩ*/() => chosen = __sveltets_2_any(null);/*Ωignore_endΩ*/
            for(let { name } of __sveltets_2_ensureArray(views)){let i = 1;i; { svelteHTML.createElement("option", { "value":i,});
            workbenchMessages[locale].views[name];
           }}
       }
    }
  };return __sveltets_2_any(0)},}});/*Ωignore_startΩ*/() => revealed = __sveltets_2_any(null);/*Ωignore_endΩ*/$$_yalrevO0.$$bindings = 'revealed';/*Ωignore_startΩ*/const {tools} = $$_yalrevO0.$$prop_def;/*Ωignore_endΩ*/
   { svelteHTML.createElement("div", {  "class":`slide`,});view && BROAD.includes(view.name);
     { svelteHTML.createElement("div", {   "class":`answer`,"aria-live":`polite`,});
      if(revealed){ { const $$_slatoT3C = __sveltets_2_ensureComponent(Totals); new $$_slatoT3C({ target: __sveltets_2_any(), props: {  run,locale,}});}}else{ { svelteHTML.createElement("p", {});text.question; }}
     }
     { svelteHTML.createElement("div", { "class":`program`,});
      ;__sveltets_2_ensureSnippet(children());
       { const $$_skrameR3C = __sveltets_2_ensureComponent(Remarks); new $$_skrameR3C({ target: __sveltets_2_any(), props: {   "remarks":run.remarks,locale,}});}
     }
    if(view){
       { const $$_div2 = svelteHTML.createElement("div", {     "class":`view`,...__sveltets_2_empty({"data-view":view.name}),});__sveltets_2_ensureType(String, Number, rows);frame = $$_div2;
        if(!revealed && TELLING.includes(view.name)){
           { svelteHTML.createElement("p", { "class":`fs-notice`,});text.withheld; }
        }else{
          view.name; { { const $$_weiVyzaL3C = __sveltets_2_ensureComponent(LazyView); new $$_weiVyzaL3C({ target: __sveltets_2_any(), props: {    "run":view.name === 'diagram' ? growing : run,locale,...view,}});}}
        }
       }
    }
   }
  
 Overlay}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A run in the presenter view: its program, one view at a time, and totals that wait to be revealed. */
const RunSlide__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type RunSlide__SvelteComponent_ = ReturnType<typeof RunSlide__SvelteComponent_>;
/*Ωignore_endΩ*/export default RunSlide__SvelteComponent_;