///<reference types="svelte" />
;
  import { DIRECTIONS } from '../../../sim-core/predictors/directions.ts';
  import { Store } from '../../../sim-core/predictors/store.ts';
  import { valueLabel } from '../../messages/machine-controls/index.ts';
  import { predictorMessages } from '../../messages/views/predictor/index.ts';
  import type { ViewProps } from '../view.ts';
  import Instruction from '../parts/Instruction.svelte';
  import { binary } from '../parts/numbers.ts';
  import { someOf } from '../parts/options.ts';
  import Panel from '../parts/Panel.svelte';
  import { codeOf } from '../parts/text.ts';
  import Accuracy from './Accuracy.svelte';
  import CounterTable from './CounterTable.svelte';
  import { counterOf, decidingCounter, predictionsIn } from './predictions.ts';
  import StateMachine from './StateMachine.svelte';
  import TargetBuffer from './TargetBuffer.svelte';

;type $$ComponentProps =  ViewProps & { parts?: string };function $$render() {


  const { run, locale, parts }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const words = $derived(predictorMessages[locale]);
  const shown = $derived(someOf('parts', parts, ['states', 'accuracy', 'buffer', 'tables']));
  const { machine } = $derived(run);
  const { buffer, tables, history } = $derived(run.state.predictor);
  const code = $derived(codeOf(run.program, machine));
  const pipelined = $derived(machine.pipeline !== 'single-cycle' && machine.pipeline !== 'multi-cycle');
  const counter = $derived(buffer || tables.length > 0 ? counterOf(machine.predictor) : undefined);
  const RECENT = 12;

  const all = $derived(predictionsIn(run.window, machine));
  const judged = $derived(all.filter(({ resolved }) => resolved <= run.cycle));
  /** The totals count a prediction when its instruction completes; the figure, as soon as it is judged. */
  const uncounted = $derived(judged.filter(({ retired }) => retired > run.cycle));
  const recent = $derived(judged.slice(-RECENT));

  /** The branch whose counter is shown: the one pointed at, else the last to resolve, else the first to come. */
  const focus = $derived.by(() => {
    const pointed = run.pointed === undefined ? undefined : code.at(run.pointed | 0);
    if (pointed?.isBranch) return code.info(pointed);
    const isBranch = ({ instruction }: (typeof all)[number]): boolean => instruction.kind === 'branch';
    return (judged.findLast(isBranch) ?? all.find(isBranch))?.instruction;
  });
  const indexers = $derived(DIRECTIONS[machine.predictor](machine, new Store()).tables);
  const indices = $derived(tables.map((_, i) => focus && indexers[i].indexOf(focus.address, history ?? 0)));
  const current = $derived.by(() => {
    const counters = tables.map(({ counters }, i) => counters[indices[i] ?? -1]);
    if (counters.length === 0) return buffer?.find(({ address }) => address === focus?.address)?.counter;
    return decidingCounter(counters);
  });
;
async () => {


 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); const $$_lenaP0 = new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`predictor`,"title":words.predictor,tools:() => { async ()/*Ωignore_positionΩ*/ => { { svelteHTML.createElement("span", { "class":`fs-note`,});
      valueLabel('predictor', machine.predictor, locale);
     }};return __sveltets_2_any(0)},}});/*Ωignore_startΩ*/const {tools} = $$_lenaP0.$$prop_def;/*Ωignore_endΩ*/
  
  if(!pipelined || machine.predictor === 'stall'){
     { svelteHTML.createElement("p", { "class":`fs-note`,});words.noPrediction; }
  }else{
     { svelteHTML.createElement("div", { "class":`top`,});
      if(counter && shown.includes('states')){
         { svelteHTML.createElement("div", { "class":`part`,});
           { const $$_enihcaMetatS3C = __sveltets_2_ensureComponent(StateMachine); new $$_enihcaMetatS3C({ target: __sveltets_2_any(), props: {   counter,current,locale,}});}
           { svelteHTML.createElement("p", { "class":`fs-note owner`,});
            if(focus && current !== undefined){words.counterOf;
               { const $$_noitcurtsnI4C = __sveltets_2_ensureComponent(Instruction); new $$_noitcurtsnI4C({ target: __sveltets_2_any(), props: {   run,"of":focus,}});}}else{words.noCounter;}
           }
         }
      }
      if(shown.includes('accuracy')){
         { svelteHTML.createElement("div", { "class":`part`,});
           { const $$_ycaruccA3C = __sveltets_2_ensureComponent(Accuracy); new $$_ycaruccA3C({ target: __sveltets_2_any(), props: {      "right":run.state.predictions.right + uncounted.filter(({ right }) => right).length,"wrong":run.state.predictions.wrong + uncounted.filter(({ right }) => !right).length,locale,}});}
           { svelteHTML.createElement("ol", { "aria-label":words.recent,});
               for(let $$each_item of __sveltets_2_ensureArray({ length: RECENT })){$$each_item;let i = 1;i;
              const one = recent.at(i);
               { svelteHTML.createElement("li", { "aria-hidden":!one,});
                if(one){
                   { svelteHTML.createElement("button", {          "type":`button`,"title":`${one.instruction.text}: ${words.outcome(
                      one.taken ? words.taken : words.notTaken,
                      one.right,
                    )}`,"onclick":() => run.goTo(one.resolved),});!one.right;one.resolved === run.cycle;one.instruction.address === run.pointed;
                    one.taken ? words.letters.taken : words.letters.notTaken;
                     { svelteHTML.createElement("span", {});one.right ? '✓' : '✗'; }
                   }
                }
               }
            }
           }
           { svelteHTML.createElement("p", { "class":`fs-note`,});words.outcomeKey; }
         }
      }
     }
    if(shown.includes('tables')){
      if(history !== undefined){
         { svelteHTML.createElement("p", {});
           { svelteHTML.createElement("span", { "class":`fs-subtitle`,});words.history; }
           { svelteHTML.createElement("code", {});binary(history, machine.historyLength); }
         }
      }
          for(let table of __sveltets_2_ensureArray(tables)){let i = 1;table.name; { const $$_elbaTretnuoC1C = __sveltets_2_ensureComponent(CounterTable); new $$_elbaTretnuoC1C({ target: __sveltets_2_any(), props: {    table,"marked":indices[i],locale,}});}}
    }
    if(buffer && shown.includes('buffer')){
       { const $$_reffuBtegraT1C = __sveltets_2_ensureComponent(TargetBuffer); new $$_reffuBtegraT1C({ target: __sveltets_2_any(), props: {        run,locale,code,"entries":buffer,"bits":tables.length === 0 ? counter?.bits : undefined,}});}
    }
  }
 Panel}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A machine's branch predictor at the end of the cursor's cycle. */
const Predictor__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Predictor__SvelteComponent_ = ReturnType<typeof Predictor__SvelteComponent_>;
/*Ωignore_endΩ*/export default Predictor__SvelteComponent_;