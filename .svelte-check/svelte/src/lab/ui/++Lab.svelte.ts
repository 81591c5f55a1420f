///<reference types="svelte" />
;
  import { onMount } from 'svelte';
  import type { Machine } from '../../../sim-core/machines/settings.ts';
  import { USUAL_INSTRUCTIONS } from '../generator/generate.ts';
  import { labPageMessages } from '../../messages/lab/page/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { storageMessages } from '../../messages/storage/index.ts';
  import { assembleSource } from '../../notebook/run/assemble-source.ts';
  import { differences, machineOf } from '../../views/machine-of.ts';
  import { prepareRun } from '../../notebook/run/prepare.ts';
  import type { IsaChoice } from '../../notebook/storage/preferences.ts';
  import type { StorageProblem } from '../../notebook/storage/slot.ts';
  import { draftSlot, type LabDraft } from './draft.ts';
  import LogPanel from './LogPanel.svelte';
  import ProgramPanel from './ProgramPanel.svelte';
  import TestsPanel from './TestsPanel.svelte';

;type $$ComponentProps =  { set: IsaChoice; example: string; locale: Locale };function $$render() {


  const { set, example, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(labPageMessages[locale]);
  const isa = $derived(set === 'mips' ? 'mips32' : 'rv32');

  let saved: Partial<LabDraft> = $state.raw({});
  let problem: StorageProblem | undefined = $state();
  let ready = $state(false);
  let top: HTMLElement;
  const source = $derived(saved.source ?? example);
  const settings = $derived(saved.machine);
  const instructions = $derived(saved.instructions ?? USUAL_INSTRUCTIONS[isa]);
  const machine = $derived(machineOf(settings ?? { platform: 'lab' }));
  const { prepared, remarks } = $derived(prepareRun({ source, isa, machine }, locale, assembleSource));
  const subject = $derived(
    prepared && { source: prepared.source, program: prepared.program, description: prepared.description },
  );

  onMount(() => {
    const reading = draftSlot(set).read();
    [saved, problem, ready] = [reading.value ?? {}, reading.problem, true];
  });

  function change(part: Partial<LabDraft>): void {
    saved = { ...saved, ...part };
    problem = draftSlot(set).update((stored) => ({
      source,
      machine: differences(machine),
      instructions,
      ...stored,
      ...part,
    }));
  }
  const onmachine = (chosen: Machine): void => change({ machine: differences(chosen) });

  function onuse(test: string): void {
    change({ source: test });
    top.focus();
  }
;
async () => {


 { svelteHTML.createElement("div", {   "class":`lab`,...__sveltets_2_empty({"data-ready":ready ? '' : undefined}),});
   { svelteHTML.createElement("section", { "aria-labelledby":`lab-program-${set}`,});
     { const $$_h22 = svelteHTML.createElement("h2", {    "id":`lab-program-${set}`,"tabindex":-1,});top = $$_h22;text.program.heading; }
     { const $$_lenaPmargorP2C = __sveltets_2_ensureComponent(ProgramPanel); new $$_lenaPmargorP2C({ target: __sveltets_2_any(), props: {           source,example,isa,machine,subject,remarks,locale,onmachine,"onedit":(edited) => change({ source: edited }),}});}
    if(problem){ { svelteHTML.createElement("p", {   "class":`fs-notice`,"role":`status`,});storageMessages[locale][problem]; }}
   }
   { svelteHTML.createElement("section", { "aria-labelledby":`lab-log-${set}`,});
     { svelteHTML.createElement("h2", { "id":`lab-log-${set}`,});text.log.heading; }
     { const $$_lenaPgoL2C = __sveltets_2_ensureComponent(LogPanel); new $$_lenaPgoL2C({ target: __sveltets_2_any(), props: {    subject,machine,locale,onmachine,}});}
   }
   { svelteHTML.createElement("section", { "aria-labelledby":`lab-tests-${set}`,});
     { svelteHTML.createElement("h2", { "id":`lab-tests-${set}`,});text.tests.heading; }
     { const $$_lenaPstseT2C = __sveltets_2_ensureComponent(TestsPanel); new $$_lenaPstseT2C({ target: __sveltets_2_any(), props: {        isa,machine,instructions,locale,onuse,"oninstructions":(listed) => change({ instructions: listed }),}});}
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The lab page, in one instruction set: a reference for a CPU of the reader's own. */
const Lab__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Lab__SvelteComponent_ = ReturnType<typeof Lab__SvelteComponent_>;
/*Ωignore_endΩ*/export default Lab__SvelteComponent_;