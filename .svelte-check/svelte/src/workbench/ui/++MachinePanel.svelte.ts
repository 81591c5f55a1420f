///<reference types="svelte" />
;
  import { ISA_NAMES, type IsaName } from '../../../sim-core/isa/instruction.ts';
  import type { Machine } from '../../../sim-core/machines/settings.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import { machineOf } from '../../views/machine-of.ts';
  import MachineControls from '../../notebook/run/MachineControls.svelte';
  import type { Bench } from './bench.svelte.ts';
  import Fold from './Fold.svelte';
  import { settingsFor, settingsKept } from '../machine-change.ts';

;type $$ComponentProps =  { bench: Bench; locale: Locale; brief: boolean };function $$render() {


  const { bench, locale, brief }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(workbenchMessages[locale]);
  const settings = $derived(bench.work.machine);
  const machine = $derived(machineOf(settings ?? {}));

  const SETS: Record<IsaName, string> = { mips32: 'MIPS32', rv32: 'RV32', rv64: 'RV64' };
  const onchange = (next: Machine): void => bench.edit({ machine: settingsKept(next) });
;
async () => {


 { svelteHTML.createElement("div", { "class":`rows`,});
  if(!brief){
     { svelteHTML.createElement("label", { "class":`fs-field`,});
       { svelteHTML.createElement("span", {});text.isa; }
       { svelteHTML.createElement("select", {       "class":`fs-select`,"value":bench.work.isa ?? '',"onchange":({ currentTarget }) =>
          bench.edit({ isa: ISA_NAMES.find((isa) => isa === currentTarget.value) }),});
        if(!bench.work.binary){
           { svelteHTML.createElement("option", {"value":"",});text.automatic(bench.work.isa ? undefined : SETS[bench.run.request.isa]); }
        }
           for(let isa of __sveltets_2_ensureArray(ISA_NAMES)){isa; { svelteHTML.createElement("option", { "value":isa,});SETS[isa]; }}
       }
     }
  }
   { const $$_slortnoCenihcaM1C = __sveltets_2_ensureComponent(MachineControls); new $$_slortnoCenihcaM1C({ target: __sveltets_2_any(), props: {     machine,locale,"controls":[{ name: 'preset' }],onchange,}});}
 }
if(!brief){
   { const $$_dloF0C = __sveltets_2_ensureComponent(Fold); new $$_dloF0C({ target: __sveltets_2_any(), props: { children:() => { return __sveltets_2_any(0); },"title":text.allSettings,}});
     { svelteHTML.createElement("div", { "class":`rows`,});
       { const $$_slortnoCenihcaM2C = __sveltets_2_ensureComponent(MachineControls); new $$_slortnoCenihcaM2C({ target: __sveltets_2_any(), props: {      machine,locale,"controls":settingsFor(machine).map((name) => ({ name })),onchange,}});}
     }
   Fold}
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The instruction set, a preset, and every setting that bears on the chosen kind of machine. */
const MachinePanel__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type MachinePanel__SvelteComponent_ = ReturnType<typeof MachinePanel__SvelteComponent_>;
/*Ωignore_endΩ*/export default MachinePanel__SvelteComponent_;