///<reference types="svelte" />
;
  import type { Code } from '../../../sim-core/state/code.ts';
  import type { CycleRecord } from '../../../sim-core/records/record.ts';
  import { instructionMessages } from '../../messages/views/instruction/index.ts';
  import type { ViewProps } from '../view.ts';
  import StageHolder from '../parts/StageHolder.svelte';
  import { reaches, type Signal, signalText } from './signals.ts';
;

  interface Props extends ViewProps {
    code: Code;
    signals: readonly Signal[];
    datapath: NonNullable<CycleRecord['datapath']>;
  };function $$render() {
 const cell/*Ωignore_positionΩ*/ = (signal: Signal, { stage, control, instruction }: (typeof stages)[number])/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { svelteHTML.createElement("td", {   "class":`fs-mono`,...__sveltets_2_empty({"data-stage":stage}),});
    if(reaches(signal, stage)){
      const text = signalText(signal, control, instruction && code.at(instruction.address | 0));
       { svelteHTML.createElement("span", {  });text.includes('1');signal.stage === stage;text; }
    }
   }
};return __sveltets_2_any(0)};


  const { run, locale, code, signals, datapath }: Props = $props();
  const words = $derived(instructionMessages[locale]);
  const groups = $derived([...new Set(signals.map(({ stage }) => stage))]);
  const { ifId, idEx, exMem, memWb } = $derived(datapath.latches);
  const stages = $derived([
    { ...ifId, stage: 'ID', control: datapath.wires.decode.control },
    { ...idEx, stage: 'EX' },
    { ...exMem, stage: 'MEM' },
    { ...memWb, stage: 'WB' },
  ] as const);
;
async () => {




 { svelteHTML.createElement("table", {   "class":`fs-table wide`,"aria-label":words.byStage,});
   { svelteHTML.createElement("colgroup", {}); { svelteHTML.createElement("col", {});} }
   { svelteHTML.createElement("thead", {});
     { svelteHTML.createElement("tr", {});
       { svelteHTML.createElement("td", { "class":`group`,}); }
         for(let stage of __sveltets_2_ensureArray(groups)){stage;
         { svelteHTML.createElement("th", {       "class":`group`,...__sveltets_2_empty({"data-stage":stage}),"colspan":signals.filter((signal) => signal.stage === stage).length,});
          words.usedIn(stage);
         }
      }
     }
     { svelteHTML.createElement("tr", {});
       { svelteHTML.createElement("th", { "scope":`col`,});words.instruction; }
         for(let { name } of __sveltets_2_ensureArray(signals)){name; { svelteHTML.createElement("th", {   "scope":`col`,"class":`signal`,});name; }}
     }
   }
   { svelteHTML.createElement("tbody", {});
       for(let held of __sveltets_2_ensureArray(stages)){held.stage;
       { svelteHTML.createElement("tr", {});
         { svelteHTML.createElement("th", { "scope":`row`,}); { const $$_redloHegatS4C = __sveltets_2_ensureComponent(StageHolder); new $$_redloHegatS4C({ target: __sveltets_2_any(), props: {    run,locale,"stage":held.stage,}});} }
           for(let signal of __sveltets_2_ensureArray(signals)){signal.key;;__sveltets_2_ensureSnippet(cell(signal, held));}
       }
    }
   }
 }
 { svelteHTML.createElement("div", { "class":`tall`,});
   { svelteHTML.createElement("div", {});
       for(let { stage } of __sveltets_2_ensureArray(stages)){stage; { const $$_redloHegatS2C = __sveltets_2_ensureComponent(StageHolder); new $$_redloHegatS2C({ target: __sveltets_2_any(), props: {   run,locale,stage,}});}}
   }
   { svelteHTML.createElement("table", {   "class":`fs-table`,"aria-label":words.byStage,});
     { svelteHTML.createElement("colgroup", {}); { svelteHTML.createElement("col", {});} }
     { svelteHTML.createElement("thead", {});
       { svelteHTML.createElement("tr", {});
         { svelteHTML.createElement("th", { "scope":`col`,});words.signal; }
           for(let { stage } of __sveltets_2_ensureArray(stages)){stage; { svelteHTML.createElement("th", {     "scope":`col`,"class":`group`,...__sveltets_2_empty({"data-stage":stage}),});
            stage;
           }}
       }
     }
     { svelteHTML.createElement("tbody", {});
         for(let signal of __sveltets_2_ensureArray(signals)){signal.key;
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("th", { "scope":`row`,});signal.name; }
             for(let held of __sveltets_2_ensureArray(stages)){held.stage;;__sveltets_2_ensureSnippet(cell(signal, held));}
         }
      }
     }
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The signals that each stage holds. A narrow frame turns the table on its side. */
const StageSignals__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type StageSignals__SvelteComponent_ = ReturnType<typeof StageSignals__SvelteComponent_>;
/*Ωignore_endΩ*/export default StageSignals__SvelteComponent_;