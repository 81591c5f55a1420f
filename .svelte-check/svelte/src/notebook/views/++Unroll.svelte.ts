///<reference types="svelte" />
;
  import { onMount } from 'svelte';
  import type { UnrollProblem } from '../../../sim-core/analysis/unroll.ts';
  import { storageMessages } from '../../messages/storage/index.ts';
  import { windowMessages } from '../../messages/views/window/index.ts';
  import type { ViewProps } from '../../views/view.ts';
  import { Slot, type StorageProblem } from '../storage/slot.ts';
  import Panel from '../../views/parts/Panel.svelte';
  import type Scheduler from './Scheduler.svelte';
function $$render() {


  const { run, locale }: ViewProps = $props();
  const text = $derived(windowMessages[locale]);
  const FACTORS = [2, 3, 4, 6, 8];

  let factor = $state(4);
  let rename = $state(true);
  let problem: UnrollProblem | undefined = $state();
  let made: { Scheduler: typeof Scheduler; source: string } | undefined = $state.raw();

  let unsaved: StorageProblem | undefined = $state();

  /** The reader's schedule is kept under the words of the loop that it came from. */
  const slot = $derived(
    new Slot(`unrolled:${run.program.text[0]?.words.join()}`, {
      version: 1,
      parse: (data) => (typeof data === 'string' ? data : undefined),
    }),
  );

  /** The unrolled text needs the assembler, which a chapter fetches only now. */
  async function show(source: string): Promise<void> {
    made = { Scheduler: (await import('./Scheduler.svelte')).default, source };
  }

  onMount(() => {
    const { value } = slot.read();
    if (value !== undefined) show(value);
  });

  async function make(): Promise<void> {
    const { unroll } = await import('../../../sim-core/analysis/unroll.ts');
    const unrolled = unroll(run.source, run.program, factor, rename);
    problem = unrolled.ok ? undefined : unrolled.problem;
    if (unrolled.ok) show(unrolled.source);
  }
;
async () => {


 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); const $$_lenaP0 = new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`unroll`,"title":text.unroll,tools:() => { async ()/*Ωignore_positionΩ*/ => {
     { svelteHTML.createElement("label", { "class":`fs-field fs-screen-only`,});
      text.copies;
       { svelteHTML.createElement("select", {   "class":`fs-select`,"bind:value":factor,});/*Ωignore_startΩ*/() => factor = __sveltets_2_any(null);/*Ωignore_endΩ*/
           for(let value of __sveltets_2_ensureArray(FACTORS)){value; { svelteHTML.createElement("option", {value,});value; }}
       }
     }
     { svelteHTML.createElement("label", { "class":`fs-field fs-screen-only`,});
       { svelteHTML.createElement("input", {    "type":`checkbox`,"bind:checked":rename,});/*Ωignore_startΩ*/() => rename = __sveltets_2_any(null);/*Ωignore_endΩ*/}text.rename;
     }
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button primary`,"onclick":make,});text.doUnroll; }
  };return __sveltets_2_any(0)},}});/*Ωignore_startΩ*/const {tools} = $$_lenaP0.$$prop_def;/*Ωignore_endΩ*/
  
  if(problem){ { svelteHTML.createElement("p", {   "class":`fs-notice`,"role":`alert`,});text.problems[problem]; }}
  if(unsaved){ { svelteHTML.createElement("p", {   "class":`fs-notice`,"role":`alert`,});storageMessages[locale][unsaved]; }}
  if(!made){ { svelteHTML.createElement("p", { "class":`fs-note`,});text.unrollHelp; }}
 Panel}
if(made){
  made; { { const $$_reludehcS_edam0C = __sveltets_2_ensureComponent(made.Scheduler); new $$_reludehcS_edam0C({ target: __sveltets_2_any(), props: {        "original":run,"source":made.source,locale,"onedit":(source) => (unsaved = slot.write(source)),}});}}
}
};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Unrolls the run's first loop into a second program, which the reader can then schedule. */
const Unroll__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Unroll__SvelteComponent_ = ReturnType<typeof Unroll__SvelteComponent_>;
/*Ωignore_endΩ*/export default Unroll__SvelteComponent_;