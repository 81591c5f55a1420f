///<reference types="svelte" />
;
  import { hazardsMessages } from '../../messages/views/hazards/index.ts';
  import type { ViewProps } from '../view.ts';
  import { someOf } from '../parts/options.ts';
  import Panel from '../parts/Panel.svelte';
  import StageHolder from '../parts/StageHolder.svelte';
  import { codeOf } from '../parts/text.ts';
  import EquationRow from './EquationRow.svelte';
  import { unitsAt } from './equations.ts';

;type $$ComponentProps =  ViewProps & { units?: string };function $$render() {


  const { run, locale, units }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const words = $derived(hazardsMessages[locale]);
  const wanted = $derived(someOf('units', units, ['forwarding', 'hazard']));
  const code = $derived(codeOf(run.program, run.machine));
  const all = $derived(unitsAt(code, run.result, run.record));
  const shown = $derived(
    all.filter(({ name }) => wanted.includes(name === 'hazard' ? 'hazard' : 'forwarding')),
  );
;
async () => {


 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`equations`,"title":words.equations,}});
  if(shown.length > 0){
     { svelteHTML.createElement("div", { "class":`stages`,});
         for(let stage of __sveltets_2_ensureArray((['ID', 'EX', 'MEM', 'WB'] as const))){stage; { const $$_redloHegatS2C = __sveltets_2_ensureComponent(StageHolder); new $$_redloHegatS2C({ target: __sveltets_2_any(), props: {   run,locale,stage,}});}}
     }
  }
     for(let { name, equations, outputs, overruled } of __sveltets_2_ensureArray(shown)){name;
     { svelteHTML.createElement("div", {       "class":`unit`,"role":`group`,"aria-label":words.units[name],...__sveltets_2_empty({"data-unit":name}),});
       { svelteHTML.createElement("p", { "class":`heading`,});
         { svelteHTML.createElement("span", { "class":`fs-subtitle`,});words.units[name]; }
         { svelteHTML.createElement("span", { "class":`outputs`,});
             for(let [output, value] of __sveltets_2_ensureArray(Object.entries(outputs))){output;
             { svelteHTML.createElement("span", { });/[1E]/.test(value);
              output;   { svelteHTML.createElement("b", {  "class":`fs-mono`,});name === 'decode';value; }
             }
          }
         }
       }
       { svelteHTML.createElement("ol", {});
            for(let equation of __sveltets_2_ensureArray(equations)){let i = 1;i; { const $$_woRnoitauqE3C = __sveltets_2_ensureComponent(EquationRow); new $$_woRnoitauqE3C({ target: __sveltets_2_any(), props: {  equation,locale,}});}}
       }
       { svelteHTML.createElement("p", { "class":`fs-note overruled`,});overruled ? words.overruled[overruled] : ''; }
     }
  }
   { svelteHTML.createElement("p", { "class":`fs-note`,});
    shown.length > 0
      ? words.key
      : all.length > 0
        ? words.noForwarding
        : run.record.window
          ? words.beyondFive
          : words.noPipeline;
   }
 Panel}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The forwarding and hazard equations of this machine, with the cursor's cycle filled in. */
const Equations__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Equations__SvelteComponent_ = ReturnType<typeof Equations__SvelteComponent_>;
/*Ωignore_endΩ*/export default Equations__SvelteComponent_;