///<reference types="svelte" />
;
  import { onMount, untrack } from 'svelte';
  import { cellMessages } from '../../messages/cell/index.ts';
  import { storageMessages } from '../../messages/storage/index.ts';
  import CellActions from './CellActions.svelte';
  import type { Reading, StorageProblem } from '../storage/slot.ts';
  import type { CellConfig } from './config.ts';
  import { type Draft, draftSlot } from './draft.ts';
  import { differences, machineOf } from '../../views/machine-of.ts';
  import MachineControls from '../run/MachineControls.svelte';
  import { lazyAssembler } from '../run/preassembled.ts';
  import { type View, viewEntry } from '../views/registry.ts';
  import { RunStore } from '../run/run-store.svelte.ts';
  import RunSource from '../run/RunSource.svelte';
  import RunStatus from '../run/RunStatus.svelte';
  import Totals from '../run/Totals.svelte';
  import Transport from '../run/Transport.svelte';
  import type { ViewOptions } from '../../views/view.ts';

;type $$ComponentProps =  { config: CellConfig; views: readonly View[] };function $$render() {
  const program/*Ωignore_positionΩ*/ = ()/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => { { const $$_ecruoSnuR0C = __sveltets_2_ensureComponent(RunSource); new $$_ecruoSnuR0C({ target: __sveltets_2_any(), props: {    run,locale,"onedit":(source) => save({ source }),}});}};return __sveltets_2_any(0)};  const controls/*Ωignore_positionΩ*/ = ()/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { const $$_slortnoCenihcaM0C = __sveltets_2_ensureComponent(MachineControls); new $$_slortnoCenihcaM0C({ target: __sveltets_2_any(), props: {       machine,locale,"controls":config.controls,"onchange":(next) => save({ settings: differences(next, originalMachine) }),}});}
};return __sveltets_2_any(0)};

  const props:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const { config, views } = untrack(() => ({ ...props }));
  const { locale, request: original, hidden, start } = config;
  const text = cellMessages[locale];
  const originalMachine = machineOf(original.machine);
  const slot = draftSlot(config.key);

  const assembler = lazyAssembler(original.source, config.program, () => run.change({}));
  const run: RunStore = new RunStore(original, locale, assembler);
  if (start === 'hazard') run.goToHazard(0);
  else run.goTo(start === 'end' ? Infinity : start);

  let figure: HTMLElement | undefined = $state();
  let draft: Draft = $state.raw({});
  let problem: StorageProblem | undefined = $state();
  /** With what the reader has chosen in each. */
  let shown = $state.raw(config.views);
  const machine = $derived({ ...originalMachine, ...draft.settings });
  const changed = $derived(
    draft.source !== undefined || draft.settings !== undefined || run.request.setup !== original.setup,
  );
  const restorable = $derived(!changed && draft.discarded !== undefined);

  function apply(next: Draft): void {
    draft = next;
    run.change({ source: next.source ?? original.source, machine });
  }

  function save(part: Draft): void {
    const next = { ...draft, ...part };
    if (next.source === original.source) next.source = undefined;
    if (Object.keys(next.settings ?? {}).length === 0) next.settings = undefined;
    // Saved first, so that the text outlives whatever running it does.
    problem = slot.write(next);
    apply(next);
  }

  function choose(place: number, changed: ViewOptions): void {
    shown = shown.with(place, { ...shown[place], options: { ...shown[place].options, ...changed } });
  }

  function reset(): void {
    run.request = original;
    save({ source: undefined, settings: undefined, discarded: draft.source ?? draft.discarded });
  }

  function receive(reading: Reading<Draft>): void {
    // Text that could not be saved exists only here, so another tab does not replace it.
    if (problem === 'full' || problem === 'blocked') return;
    problem = reading.problem === 'blocked' ? undefined : reading.problem;
    if (reading.value) apply(reading.value);
  }

  onMount(() => run.attach());
  onMount(() => {
    receive(slot.read());
    return slot.watch(receive);
  });
;
async () => {





 { const $$_figure0 = svelteHTML.createElement("figure", {   "aria-label":config.caption ? undefined : text.example,});figure = $$_figure0;
  if(config.caption){ { svelteHTML.createElement("figcaption", {});config.caption; }}
   { svelteHTML.createElement("div", { "class":`head`,});
    if(!hidden.includes('source')){
       { svelteHTML.createElement("div", { "class":`program`,});
        ;__sveltets_2_ensureSnippet(program());
       }
    }
     { svelteHTML.createElement("div", { "class":`machine`,});
      ;__sveltets_2_ensureSnippet(controls());
      if(!hidden.includes('totals')){
         { svelteHTML.createElement("div", { });run.stale; { const $$_slatoT4C = __sveltets_2_ensureComponent(Totals); new $$_slatoT4C({ target: __sveltets_2_any(), props: {  run,locale,}});} }
      }
       { svelteHTML.createElement("div", { "class":`actions`,});
         { const $$_snoitcAlleC4C = __sveltets_2_ensureComponent(CellActions); new $$_snoitcAlleC4C({ target: __sveltets_2_any(), props: {      children:() => { return __sveltets_2_any(0); },run,locale,"caption":config.caption,"views":shown,changed,}});
          if(!hidden.includes('source')){;__sveltets_2_ensureSnippet(program());}
          ;__sveltets_2_ensureSnippet(controls());
         CellActions}
         { svelteHTML.createElement("button", {        "type":`button`,"class":`fs-button quiet`,"onclick":restorable ? () => save({ source: draft.discarded, discarded: undefined }) : reset,});!changed && !restorable;
          restorable ? text.restore : text.reset;
         }
       }
     }
   }
   { svelteHTML.createElement("div", { "class":`notices`,});
     { svelteHTML.createElement("p", {  "class":`fs-notice`,...__sveltets_2_empty({"data-asleep":true}),"hidden":true,});text.asleep; }
    if(problem){ { svelteHTML.createElement("p", {   "class":`fs-notice`,"role":`alert`,});storageMessages[locale][problem]; }}
     { const $$_sutatSnuR2C = __sveltets_2_ensureComponent(RunStatus); new $$_sutatSnuR2C({ target: __sveltets_2_any(), props: {  run,locale,}});}
   }
  if(!hidden.includes('transport')){
     { svelteHTML.createElement("div", {  "class":`transport`,});views.length > 1;
       { const $$_tropsnarT2C = __sveltets_2_ensureComponent(Transport); new $$_tropsnarT2C({ target: __sveltets_2_any(), props: {      run,locale,"scope":figure,"autoplay":config.autoplay,}});}
     }
  }
   { svelteHTML.createElement("div", {  "class":`views`,});run.stale;
        for(let View of __sveltets_2_ensureArray(views)){let i = 1;i;
      const { name, options } = config.views[i];
       { svelteHTML.createElement("div", {  ...__sveltets_2_empty({"data-view":name}),});viewEntry(name).narrow;
         { const $$_weiV3C = __sveltets_2_ensureComponent(View); new $$_weiV3C({ target: __sveltets_2_any(), props: {     run,locale,...options,"onchoose":(changed) => choose(i, changed),}});}
       }
    }
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A program, the machine that runs it and views of that run. The reader's changes are kept. */
const Cell__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Cell__SvelteComponent_ = ReturnType<typeof Cell__SvelteComponent_>;
/*Ωignore_endΩ*/export default Cell__SvelteComponent_;