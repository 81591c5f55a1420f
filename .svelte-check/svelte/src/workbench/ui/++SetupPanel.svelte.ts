///<reference types="svelte" />
;
  import { INTERRUPT_LINES } from '../../../sim-core/state/interrupt-lines.ts';
  import { HIGHEST_MAX_CYCLES, type Setup } from '../../../sim-core/records/setup.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import { PAGE_MAX_CYCLES } from '../../notebook/run/prepare.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { Bench } from './bench.svelte.ts';
  import Chip from './Chip.svelte';
  import FilePicker from '../../ui/FilePicker.svelte';
  import Fold from './Fold.svelte';
  import { binaryOf, readFile } from '../open-files.ts';
  import './row.css';

;type $$ComponentProps =  { bench: Bench; locale: Locale };function $$render() {


  const { bench, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(workbenchMessages[locale]);
  const { setup = {}, data, entry, maxCycles, inputEnded } = $derived(bench.work);
  const interrupts = $derived(setup.interrupts ?? []);

  let line = $state(1);
  let unreadable = $state(false);

  const set = (part: Setup): void => bench.edit({ setup: { ...setup, ...part } });
  const without = <T,>(values: Readonly<Record<string, T>> = {}, name: string): Record<string, T> =>
    Object.fromEntries(Object.entries(values).filter(([other]) => other !== name));

  function raise(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const cycle = Number(new FormData(event.currentTarget).get('cycle'));
    set({ interrupts: [...interrupts, { cycle, line }] });
  }

  async function loadData([file]: File[]): Promise<void> {
    const read = await readFile(file).catch(() => undefined);
    unreadable = !read;
    if (read) bench.edit({ data: binaryOf(read) });
  }
;
async () => {


  { const $$_dloF0C = __sveltets_2_ensureComponent(Fold); new $$_dloF0C({ target: __sveltets_2_any(), props: {    children:() => { return __sveltets_2_any(0); },"title":text.input,"note":text.inputNote(setup.input?.split('\n').filter(Boolean).length ?? 0, interrupts.length),}});
   { svelteHTML.createElement("label", { "class":`fs-field stacked`,});
    text.consoleInput;
     { svelteHTML.createElement("textarea", {          "class":`fs-input`,"rows":2,"spellcheck":`false`,"value":setup.input ?? '',"oninput":({ currentTarget }) => set({ input: currentTarget.value }),}); }
   }
   { svelteHTML.createElement("label", { "class":`fs-field`,});
     { svelteHTML.createElement("input", {       "type":`checkbox`,"checked":!inputEnded,"onchange":({ currentTarget }) => bench.edit({ inputEnded: !currentTarget.checked }),});}
    text.askForMore;
   }
   { svelteHTML.createElement("form", {   "class":`fs-row`,"onsubmit":raise,});
     { svelteHTML.createElement("label", { "class":`fs-field`,});
      text.interruptAt;
       { svelteHTML.createElement("input", {          "type":`number`,"class":`fs-input short`,"name":`cycle`,"required":true,"min":`1`,"value":bench.run.cycle + 1,});}
     }
     { svelteHTML.createElement("select", {     "class":`fs-select`,"aria-label":text.interruptLine,"bind:value":line,});/*Ωignore_startΩ*/() => line = __sveltets_2_any(null);/*Ωignore_endΩ*/
         for(let value of __sveltets_2_ensureArray(INTERRUPT_LINES)){value; { svelteHTML.createElement("option", {value,});text.line(value); }}
     }
     { svelteHTML.createElement("button", { "class":`fs-button`,});text.raise; }
   }
   { svelteHTML.createElement("div", { "class":`fs-row`,});
        for(let request of __sveltets_2_ensureArray(interrupts)){let i = 1;i;
       { const $$_pihC2C = __sveltets_2_ensureComponent(Chip); new $$_pihC2C({ target: __sveltets_2_any(), props: {      "label":text.interrupt(request.cycle, request.line ?? 1),locale,"onremove":() => set({ interrupts: interrupts.toSpliced(i, 1) }),}});}
    }
   }
 Fold}

 { const $$_dloF0C = __sveltets_2_ensureComponent(Fold); new $$_dloF0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"title":text.start,"note":data?.name,}});
   { svelteHTML.createElement("div", { "class":`fs-row`,});
     { svelteHTML.createElement("label", { "class":`fs-field`,});
      text.limit;
       { svelteHTML.createElement("input", {             "type":`number`,"class":`fs-input`,"min":`1`,"max":HIGHEST_MAX_CYCLES,"value":maxCycles ?? PAGE_MAX_CYCLES,"onchange":({ currentTarget: { value } }) =>
          bench.edit({ maxCycles: value ? Number(value) : undefined }),});}
     }
   }
   { svelteHTML.createElement("label", { "class":`fs-field`,});
    text.entry;
     { svelteHTML.createElement("input", {             "class":`fs-input`,"placeholder":text.firstInstruction,"spellcheck":`false`,"autocapitalize":`off`,"value":entry ?? '',"onchange":({ currentTarget }) => bench.edit({ entry: currentTarget.value.trim() || undefined }),});}
   }
   { svelteHTML.createElement("div", { "class":`fs-row`,});
     { const $$_rekciPeliF2C = __sveltets_2_ensureComponent(FilePicker); new $$_rekciPeliF2C({ target: __sveltets_2_any(), props: {    "label":text.loadData,"onfiles":loadData,}});}
    if(data){ { const $$_pihC2C = __sveltets_2_ensureComponent(Chip); new $$_pihC2C({ target: __sveltets_2_any(), props: {     "label":data.name,locale,"onremove":() => bench.edit({ data: undefined }),}});}}
       for(let kind of __sveltets_2_ensureArray((['registers', 'memory'] as const))){kind;
         for(let [name, value] of __sveltets_2_ensureArray(Object.entries(setup[kind] ?? {}))){name;
         { const $$_pihC2C = __sveltets_2_ensureComponent(Chip); new $$_pihC2C({ target: __sveltets_2_any(), props: {      "label":`${name} = ${value}`,locale,"onremove":() => set({ [kind]: without(setup[kind], name) }),}});}
      }
    }
   }
  if(unreadable){ { svelteHTML.createElement("p", {   "class":`fs-notice bad`,"role":`alert`,});text.unreadable; }}
   { svelteHTML.createElement("p", {}); { const $$_ecnetneS2C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS2C({ target: __sveltets_2_any(), props: {  "text":text.setupComments,}});} }
 Fold}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** What a run starts with besides its program: input, interrupts, a data image, its entry and its limit. */
const SetupPanel__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type SetupPanel__SvelteComponent_ = ReturnType<typeof SetupPanel__SvelteComponent_>;
/*Ωignore_endΩ*/export default SetupPanel__SvelteComponent_;