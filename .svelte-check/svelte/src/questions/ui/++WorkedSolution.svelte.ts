///<reference types="svelte" />
;
  import type { IsaName } from '../../../sim-core/isa/instruction.ts';
  import type { Note } from '../notes.ts';
  import type { Solution } from '../verdict.ts';
  import { answeringMessages } from '../../messages/answering/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import NoteText from './NoteText.svelte';
  import SceneDiagram from './SceneDiagram.svelte';

;type $$ComponentProps =  { solution: Solution; isa: IsaName; locale: Locale };function $$render() {


  const { solution, isa, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(answeringMessages[locale]);
  const LEADS: readonly Note['code'][] = ['baseline', 'this-design', 'as-written', 'best-order', 'listing'];
;
async () => {


 { svelteHTML.createElement("div", {  "class":`solution`,...__sveltets_2_empty({"data-solution":true}),});
   { svelteHTML.createElement("p", {});
     { svelteHTML.createElement("b", {});text.solution; }
     { svelteHTML.createElement("span", { "translate":`no`,});solution.headline; }
   }
   { svelteHTML.createElement("ul", {});
        for(let note of __sveltets_2_ensureArray(solution.steps)){let i = 1;i;
       { svelteHTML.createElement("li", {  });LEADS.includes(note.code);note.code === 'authored';
         { const $$_txeTetoN3C = __sveltets_2_ensureComponent(NoteText); new $$_txeTetoN3C({ target: __sveltets_2_any(), props: {   note,isa,locale,}});}
       }
    }
   }
  if(solution.scene){ { const $$_margaiDenecS1C = __sveltets_2_ensureComponent(SceneDiagram); new $$_margaiDenecS1C({ target: __sveltets_2_any(), props: {        "scene":solution.scene,"cycle":solution.cycle,locale,"title":text.theRun,}});}}
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The answer, the steps that account for it, and the run's diagram. */
const WorkedSolution__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type WorkedSolution__SvelteComponent_ = ReturnType<typeof WorkedSolution__SvelteComponent_>;
/*Ωignore_endΩ*/export default WorkedSolution__SvelteComponent_;