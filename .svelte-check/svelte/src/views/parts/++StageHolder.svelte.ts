///<reference types="svelte" />
;
  import type { Stage } from '../../../sim-core/records/record.ts';
  import { instructionMessages } from '../../messages/views/instruction/index.ts';
  import type { ViewProps } from '../view.ts';
  import Instruction from './Instruction.svelte';

;type $$ComponentProps =  ViewProps & { stage: Stage };function $$render() {


  const { run, locale, stage }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const words = $derived(instructionMessages[locale]);
  const occupant = $derived(run.record.occupants.find((candidate) => candidate.stage === stage));
;
async () => {


 { svelteHTML.createElement("span", { "class":`holder`,});
   { svelteHTML.createElement("b", { ...__sveltets_2_empty({"data-stage":stage}),});stage; }
   { svelteHTML.createElement("span", { "class":`held`,});
    if(occupant?.state === 'squashed'){
       { svelteHTML.createElement("s", {}); { const $$_noitcurtsnI3C = __sveltets_2_ensureComponent(Instruction); new $$_noitcurtsnI3C({ target: __sveltets_2_any(), props: {   run,"of":occupant.instruction,}});} } { svelteHTML.createElement("span", { "class":`fs-unseen`,});words.squashed; }
    } else if (occupant && 'instruction' in occupant){
       { const $$_noitcurtsnI2C = __sveltets_2_ensureComponent(Instruction); new $$_noitcurtsnI2C({ target: __sveltets_2_any(), props: {   run,"of":occupant.instruction,}});}
    }else{
       { svelteHTML.createElement("i", {});occupant?.state === 'bubble' ? words.bubble : words.empty; }
    }
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A stage in its colour, and what it holds in the cursor's cycle. */
const StageHolder__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type StageHolder__SvelteComponent_ = ReturnType<typeof StageHolder__SvelteComponent_>;
/*Ωignore_endΩ*/export default StageHolder__SvelteComponent_;