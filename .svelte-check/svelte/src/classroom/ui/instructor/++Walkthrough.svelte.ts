///<reference types="svelte" />
;
  import { onMount, untrack } from 'svelte';
  import type { IsaName } from '../../../../sim-core/isa/instruction.ts';
  import { SETUP_COMMENT } from '../../../../sim-core/run/setup-comments.ts';
  import { DEFAULT_CYCLE_LIMIT } from '../../../questions/question.ts';
  import type { Solution } from '../../../questions/verdict.ts';
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { assembleSource } from '../../../notebook/run/assemble-source.ts';
  import { RunStore } from '../../../notebook/run/run-store.svelte.ts';
  import Transport from '../../../notebook/run/Transport.svelte';
  import WorkedSolution from '../../../questions/ui/WorkedSolution.svelte';
  import { soFar } from '../../../notebook/presenter/so-far.ts';
  import LazyView from '../../../notebook/views/LazyView.svelte';

;type $$ComponentProps =  { solution: Solution; isa: IsaName; locale: Locale; datapath: boolean };function $$render() {


  const {
    solution,
    isa,
    locale,
    datapath,
  }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(classroomMessages[locale].desk);
  /** What a clicker sends. */
  const STEPS: Partial<Record<string, number>> = { PageDown: 1, ArrowRight: 1, PageUp: -1, ArrowLeft: -1 };

  const run = untrack(() => {
    if (!solution.scene) return undefined;
    const { program, ...rest } = solution.scene;
    // The scene's setup has what these comments give, and a run would add their input and interrupts again.
    const source = program
      .split('\n')
      .map((line) => line.replace(SETUP_COMMENT, ''))
      .join('\n');
    const store = new RunStore({ ...rest, source, maxCycles: DEFAULT_CYCLE_LIMIT }, locale, assembleSource);
    store.goTo(solution.cycle ?? 1);
    return store;
  });
  let whole = $state(false);
  const growing = run && soFar(run, () => !whole);

  function onkeydown(event: KeyboardEvent): void {
    const by = STEPS[event.key];
    const inField =
      event.key.startsWith('Arrow') && (event.target as Element).closest('select, input[type=range]');
    if (!by || !run || inField || event.defaultPrevented || event.altKey || event.metaKey) return;
    event.preventDefault();
    run.step(by);
  }

  onMount(() => run?.attach());
;
async () => {


 { svelteHTML.createElement("svelte:window", { onkeydown,});}

 { svelteHTML.createElement("div", {  "class":`walkthrough`,});run && !datapath;
  if(run && growing){
     { svelteHTML.createElement("div", {   "class":`run`,...__sveltets_2_empty({"data-view":datapath ? 'datapath' : 'diagram'}),});
       { const $$_tropsnarT2C = __sveltets_2_ensureComponent(Transport); new $$_tropsnarT2C({ target: __sveltets_2_any(), props: {    run,locale,"scope":document.body,}});}
      if(datapath){
         { const $$_weiVyzaL2C = __sveltets_2_ensureComponent(LazyView); new $$_weiVyzaL2C({ target: __sveltets_2_any(), props: {    run,locale,"name":`datapath`,}});}
      }else{
         { const $$_weiVyzaL2C = __sveltets_2_ensureComponent(LazyView); new $$_weiVyzaL2C({ target: __sveltets_2_any(), props: {     "run":growing,locale,"name":`diagram`,}});}
         { svelteHTML.createElement("label", { "class":`fs-field`,}); { svelteHTML.createElement("input", {    "type":`checkbox`,"bind:checked":whole,});/*Ωignore_startΩ*/() => whole = __sveltets_2_any(null);/*Ωignore_endΩ*/}text.wholeRun; }
      }
     }
  }
  if(!datapath){ { const $$_noituloSdekroW1C = __sveltets_2_ensureComponent(WorkedSolution); new $$_noituloSdekroW1C({ target: __sveltets_2_any(), props: {    "solution":{ ...solution, scene: undefined },isa,locale,}});}}
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The solution, with its run to step through as a diagram that grows, or on the datapath. */
const Walkthrough__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Walkthrough__SvelteComponent_ = ReturnType<typeof Walkthrough__SvelteComponent_>;
/*Ωignore_endΩ*/export default Walkthrough__SvelteComponent_;