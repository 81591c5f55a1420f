///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import { clockPeriod, speedUp, unpipelinedPeriod } from '../../../sim-core/analysis/performance.ts';
  import { STAGES } from '../../../sim-core/records/record.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { performanceMessages } from '../../messages/views/performance/index.ts';
  import { decimal } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
  import Results from './Results.svelte';
  import Slider from './Slider.svelte';
;

  interface Props {
    locale: Locale;
    title?: string;
    /** In picoseconds, one for each stage. */
    delays: readonly number[];
    latch: number;
    /** The period of the single-cycle machine to compare with, if it is not the sum of the delays. */
    single?: number;
  };function $$render() {



  const { locale, title, single, ...given }: Props = $props();
  const words = $derived(performanceMessages[locale]);
  const initial = (): { delays: number[]; parts: number[]; latch: number } => ({
    delays: [...given.delays],
    parts: STAGES.map(() => 1),
    latch: given.latch,
  });
  let chosen = $state(untrack(initial));

  const slots = $derived(
    STAGES.flatMap((stage, i) =>
      Array.from({ length: chosen.parts[i] }, (_, part) => ({
        stage,
        name: chosen.parts[i] > 1 ? `${stage}${part + 1}` : stage,
        delay: chosen.delays[i] / chosen.parts[i],
      })),
    ),
  );
  const period = $derived(
    clockPeriod(
      slots.map(({ delay }) => delay),
      chosen.latch,
    ),
  );
  const before = $derived(single ?? unpipelinedPeriod(chosen.delays));
  const latency = $derived(period * slots.length);
  const width = (delay: number, of = Math.max(latency, before)): string => `${(100 * delay) / of}%`;
;
async () => {


 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); const $$_lenaP0 = new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`stage-delays`,"title":title ?? words.delays,tools:() => { async ()/*Ωignore_positionΩ*/ => {
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => (chosen = initial()),});words.reset; }
  };return __sveltets_2_any(0)},}});/*Ωignore_startΩ*/const {tools} = $$_lenaP0.$$prop_def;/*Ωignore_endΩ*/
  
   { svelteHTML.createElement("div", {});
     { svelteHTML.createElement("p", {});words.singleCycle(decimal(before, 1)); }
     { svelteHTML.createElement("div", {   "class":`track`,"aria-hidden":`true`,});
       { svelteHTML.createElement("div", {  "class":`clock`,});__sveltets_2_ensureType(String, Number, width(before));
            for(let stage of __sveltets_2_ensureArray(single === undefined ? STAGES : [''])){let i = 1;stage;
           { svelteHTML.createElement("span", {  ...__sveltets_2_empty({"data-stage":stage}),});__sveltets_2_ensureType(String, Number, width(single ?? chosen.delays[i], before));
             { svelteHTML.createElement("b", {});stage || words.allLogic; }
           }
        }
       }
     }
     { svelteHTML.createElement("p", {});words.pipelined(slots.length, decimal(period, 1)); }
     { svelteHTML.createElement("div", {   "class":`track`,"aria-hidden":`true`,});
         for(let { stage, name, delay } of __sveltets_2_ensureArray(slots)){name;
         { svelteHTML.createElement("div", {  "class":`clock`,});__sveltets_2_ensureType(String, Number, width(period));
           { svelteHTML.createElement("span", {  ...__sveltets_2_empty({"data-stage":stage}),});__sveltets_2_ensureType(String, Number, width(delay, period)); { svelteHTML.createElement("b", {});name; } }
           { svelteHTML.createElement("span", { "class":`idle`,}); }
           { svelteHTML.createElement("span", {  "class":`latch`,});__sveltets_2_ensureType(String, Number, width(chosen.latch, period)); }
         }
      }
     }
     { svelteHTML.createElement("p", {   "class":`fs-note key`,"aria-hidden":`true`,});
       { svelteHTML.createElement("span", {}); { svelteHTML.createElement("i", { "class":`idle`,}); } words.slots.idle; }
       { svelteHTML.createElement("span", {}); { svelteHTML.createElement("i", { "class":`latch`,}); } words.slots.latch; }
     }
   }
   { svelteHTML.createElement("div", { "class":`columns`,});
     { svelteHTML.createElement("div", { "class":`sliders`,});
          for(let stage of __sveltets_2_ensureArray(STAGES)){let i = 1;stage;
         { const $$_redilS3C = __sveltets_2_ensureComponent(Slider); new $$_redilS3C({ target: __sveltets_2_any(), props: {                  "label":stage,"name":words.delayOf(stage),stage,"value":chosen.delays[i],"min":5,"max":Math.max(600, ...given.delays),"step":5,"unit":words.ps,"oninput":(value) => (chosen.delays[i] = value),}});}
         { svelteHTML.createElement("select", {     "class":`fs-select`,"aria-label":words.parts(stage),"bind:value":chosen.parts[i],});/*Ωignore_startΩ*/() => chosen.parts[i] = __sveltets_2_any(null);/*Ωignore_endΩ*/
             for(let parts of __sveltets_2_ensureArray(([1, 2, 3, 4]))){parts; { svelteHTML.createElement("option", { "value":parts,});words.split(parts); }}
         }
      }
       { const $$_redilS3C = __sveltets_2_ensureComponent(Slider); new $$_redilS3C({ target: __sveltets_2_any(), props: {               "label":words.latch,"name":words.latchDelay,"value":chosen.latch,"max":Math.max(100, given.latch),"step":5,"unit":words.ps,"oninput":(value) => (chosen.latch = value),}});}
     }
     { svelteHTML.createElement("div", { "class":`answers`,});
       { const $$_stluseR3C = __sveltets_2_ensureComponent(Results); new $$_stluseR3C({ target: __sveltets_2_any(), props: {   "results":[
          [words.period, decimal(period, 1), words.ps],
          [words.frequency, decimal(1000 / period, 2), 'GHz'],
          [words.latency, decimal(latency, 1), words.ps],
          [words.speedUp, speedUp({ cpi: 1, period: before }, { cpi: 1, period }).toFixed(2), '×'],
        ],}});}
       { svelteHTML.createElement("p", { "class":`fs-note`,});words.ideal(slots.length); }
     }
   }
 Panel}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** How the delays of the stages and of their registers set a pipeline's clock. */
const StageDelays__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type StageDelays__SvelteComponent_ = ReturnType<typeof StageDelays__SvelteComponent_>;
/*Ωignore_endΩ*/export default StageDelays__SvelteComponent_;