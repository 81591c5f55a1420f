///<reference types="svelte" />
;
  import { controlSignals } from '../../../sim-core/isa/control-signals.ts';
  import { instructionMessages } from '../../messages/views/instruction/index.ts';
  import type { ViewProps } from '../view.ts';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../../ui/Scroll.svelte';
  import { codeOf, instructionsIn } from '../parts/text.ts';
  import { signalsOf, signalText } from './signals.ts';
  import StageSignals from './StageSignals.svelte';
function $$render() {


  const { run, locale }: ViewProps = $props();
  const words = $derived(instructionMessages[locale]);
  const code = $derived(codeOf(run.program, run.machine));
  const signals = $derived(signalsOf(run.program.isa, run.machine));
  const datapath = $derived(run.machine.pipeline === 'five-stage' ? run.record.datapath : undefined);

  const mnemonics = $derived([...new Map(instructionsIn(code).map((one) => [one.spec.name, one])).values()]);
  const beyondAlu = $derived(mnemonics.some((one) => controlSignals(one).aluControl === undefined));
  const nameAt = (address: number | undefined): string | undefined =>
    address === undefined ? undefined : code.at(address | 0).spec.name;
  const working = $derived(
    nameAt(
      run.record.occupants
        .flatMap((occupant) => ('instruction' in occupant ? occupant.instruction.address : []))
        .at(-1),
    ),
  );
;
async () => {


 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`signals`,"title":words.signals,}});
  if(datapath){
     { const $$_slangiSegatS1C = __sveltets_2_ensureComponent(StageSignals); new $$_slangiSegatS1C({ target: __sveltets_2_any(), props: {     run,locale,code,signals,datapath,}});}
  } else if (!run.record.window){
     { const $$_llorcS1C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS1C({ target: __sveltets_2_any(), props: { children:() => { return __sveltets_2_any(0); },"label":words.truthTable,}});
       { svelteHTML.createElement("table", { "class":`fs-table`,});
         { svelteHTML.createElement("thead", {});
           { svelteHTML.createElement("tr", {});
             { svelteHTML.createElement("th", {   "scope":`col`,"class":`name`,});words.instruction; }
               for(let { name } of __sveltets_2_ensureArray(signals)){name; { svelteHTML.createElement("th", { "scope":`col`,});name; }}
           }
         }
         { svelteHTML.createElement("tbody", {});
             for(let instruction of __sveltets_2_ensureArray(mnemonics)){instruction.spec.name;
            const { name } = instruction.spec;
             { svelteHTML.createElement("tr", {     "aria-current":name === working,});name === working;name === nameAt(run.pointed);
               { svelteHTML.createElement("th", {   "scope":`row`,"class":`name fs-mono`,}); { svelteHTML.createElement("span", { "aria-hidden":`true`,});  } name; }
                 for(let signal of __sveltets_2_ensureArray(signals)){signal.key;
                const text = signalText(signal, controlSignals(instruction), instruction);
                 { svelteHTML.createElement("td", {  "class":`fs-mono`,});text.includes('1');text; }
              }
             }
          }
         }
       }
     Scroll}
  }
   { svelteHTML.createElement("p", { "class":`fs-note`,});
    if(run.record.window){words.noSignals;}else{datapath ? words.stageKey : '';
      words.dontCare;
      beyondAlu ? words.beyondAlu : '';}
   }
 Panel}


};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The control signals: stage by stage in a pipeline, and otherwise as a truth table. */
const Signals__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Signals__SvelteComponent_ = ReturnType<typeof Signals__SvelteComponent_>;
/*Ωignore_endΩ*/export default Signals__SvelteComponent_;