///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import { cpiOf, executionTime } from '../../../sim-core/analysis/performance.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { performanceMessages } from '../../messages/views/performance/index.ts';
  import { decimal } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
  import Bar from './Bar.svelte';
  import Slider from './Slider.svelte';
  import { MIX, type Quantity, restOf, withQuantity, WORKLOAD, type Workload } from './workload.ts';
;

  interface Props {
    locale: Locale;
    title?: string;
    initial: Workload;
    instructions: number;
    controls: readonly Quantity[];
  };function $$render() {
 const sliders/*Ωignore_positionΩ*/ = (heading: string, names: readonly Quantity[], note = '')/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
  if(names.length > 0){
     { svelteHTML.createElement("div", {   "role":`group`,"aria-label":heading,});
       { svelteHTML.createElement("p", { "class":`fs-subtitle`,});heading; }
         for(let name of __sveltets_2_ensureArray(names)){name;
         { const $$_redilS1C = __sveltets_2_ensureComponent(Slider); new $$_redilS1C({ target: __sveltets_2_any(), props: {               "label":words.sliders[name],"value":workload[name],"min":WORKLOAD[name].min,"max":WORKLOAD[name].max,"step":name === 'period' ? 10 : 1,"unit":unitOf(name),"oninput":(value) => (workload = withQuantity(workload, name, value)),}});}
      }
      if(note){ { svelteHTML.createElement("p", { "class":`fs-note rest`,});note; }}
     }
  }
};return __sveltets_2_any(0)};


  const { locale, title, initial, instructions, controls }: Props = $props();
  const words = $derived(performanceMessages[locale]);
  let workload = $state.raw(untrack(() => initial));

  const terms = $derived.by(() => {
    const { loads, loadUse, branches, mispredicted, jumps, penalty, jumpPenalty } = workload;
    const term = (
      percentages: number[],
      cycles: number,
    ): { share: number; cycles: number; working: string } => ({
      share: percentages.reduce((share, percentage) => (share * percentage) / 100, 1),
      cycles,
      working: [...percentages.map((percentage) => `${decimal(percentage, 2)}%`), cycles].join(' × '),
    });
    const all = [
      { name: 'loads', pattern: 'data', ...term([loads, loadUse], 1) },
      { name: 'branches', pattern: 'control', ...term([branches, mispredicted], penalty) },
      { name: 'jumps', pattern: 'exception', ...term([jumps], jumpPenalty) },
    ] as const;
    // A class that the program lacks, and that no slider can bring in, has no row.
    return all.filter(({ name }) => initial[name] > 0 || controls.includes(name));
  });
  const cpi = $derived(cpiOf(terms));
  const shares = $derived({
    work: 1,
    ...Object.fromEntries(terms.map((term) => [term.pattern, cpiOf([term], 0)])),
  });

  const time = $derived.by(() => {
    const picoseconds = executionTime(instructions, cpi, workload.period);
    const power = Math.min(4, Math.floor(Math.log10(picoseconds) / 3));
    return `${decimal(picoseconds / 1000 ** power, 2)} ${['ps', 'ns', 'µs', 'ms', 's'][power]}`;
  });
  const exponent = $derived(Math.log10(instructions));
  const unitOf = (name: Quantity): string =>
    name === 'period' ? words.ps : WORKLOAD[name].max === 100 ? '%' : words.cycleUnit(workload[name]);
;
async () => {




 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); const $$_lenaP0 = new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`cpi`,"title":title ?? words.cpiTitle,tools:() => { async ()/*Ωignore_positionΩ*/ => {
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => (workload = initial),});words.reset; }
  };return __sveltets_2_any(0)},}});/*Ωignore_startΩ*/const {tools} = $$_lenaP0.$$prop_def;/*Ωignore_endΩ*/
  
   { svelteHTML.createElement("div", { "class":`columns`,});
    ;__sveltets_2_ensureSnippet(sliders(
      words.mix,
      controls.filter((name) => MIX.includes(name)),
      words.rest(decimal(restOf(workload), 2)),
    ));
    ;__sveltets_2_ensureSnippet(sliders(
      words.costs,
      controls.filter((name) => !MIX.includes(name)),
    ));
   }
   { const $$_raB1C = __sveltets_2_ensureComponent(Bar); new $$_raB1C({ target: __sveltets_2_any(), props: {   shares,"scale":Math.max(2, Math.ceil(cpi)),}});}
   { svelteHTML.createElement("table", { "class":`fs-table`,});
     { svelteHTML.createElement("tbody", {});
       { svelteHTML.createElement("tr", {});
         { svelteHTML.createElement("th", { "scope":`row`,}); { svelteHTML.createElement("i", { ...__sveltets_2_empty({"data-share":`work`}),}); }words.terms.base; }
         { svelteHTML.createElement("td", {}); }
         { svelteHTML.createElement("td", { "class":`fs-amount`,});  }
       }
         for(let term of __sveltets_2_ensureArray(terms)){term.name;
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("th", { "scope":`row`,}); { svelteHTML.createElement("i", { ...__sveltets_2_empty({"data-share":term.pattern}),}); }words.terms[term.name]; }
           { svelteHTML.createElement("td", {});term.working; }
           { svelteHTML.createElement("td", { "class":`fs-amount`,}); cpiOf([term], 0).toFixed(4); }
         }
      }
     }
     { svelteHTML.createElement("tfoot", {});
       { svelteHTML.createElement("tr", {});
         { svelteHTML.createElement("th", { "scope":`row`,});words.cpi; }
         { svelteHTML.createElement("td", {}); }
         { svelteHTML.createElement("td", { "class":`fs-amount`,}); { svelteHTML.createElement("b", {});decimal(cpi, 4); } }
       }
       { svelteHTML.createElement("tr", {});
         { svelteHTML.createElement("th", { "scope":`row`,});words.time; }
         { svelteHTML.createElement("td", {});
          if(Number.isInteger(exponent) && exponent > 3){  { svelteHTML.createElement("sup", {});exponent; }}else{decimal(
              instructions,
            );}
           decimal(cpi, 4);  workload.period; words.ps;
         }
         { svelteHTML.createElement("td", { "class":`fs-amount`,}); { svelteHTML.createElement("b", {});time; } }
       }
     }
   }
 Panel}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** CPI and running time, from an instruction mix and what its hazards cost. */
const Cpi__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Cpi__SvelteComponent_ = ReturnType<typeof Cpi__SvelteComponent_>;
/*Ωignore_endΩ*/export default Cpi__SvelteComponent_;