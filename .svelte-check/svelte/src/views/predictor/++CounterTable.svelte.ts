///<reference types="svelte" />
;
  import type { CounterTable } from '../../../sim-core/records/state.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { predictorMessages } from '../../messages/views/predictor/index.ts';
  import { binary } from '../parts/numbers.ts';

;type $$ComponentProps =  { table: CounterTable; marked: number | undefined; locale: Locale };function $$render() {


  const { table, marked, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ =
    $props();
  const words = $derived(predictorMessages[locale]);

  const PAGE = 64;
  const size = $derived(table.counters.length);
  const first = $derived(Math.max(0, Math.min((marked ?? 0) - ((marked ?? 0) % PAGE), size - PAGE)));
  const page = $derived(table.counters.slice(first, first + PAGE));
;
async () => {


 { svelteHTML.createElement("div", {});
   { svelteHTML.createElement("p", {});
     { svelteHTML.createElement("span", { "class":`fs-subtitle`,});words.tables[table.name]; }
    if(size > PAGE){ { svelteHTML.createElement("span", { "class":`fs-note`,});words.range(first, first + PAGE - 1, size); }}
    if(table.name === 'chooser'){ { svelteHTML.createElement("span", { "class":`fs-note`,});words.chooserKey; }}
   }
   { svelteHTML.createElement("ol", { "aria-label":words.tables[table.name],});
        for(let counter of __sveltets_2_ensureArray(page)){let i = 1;i;
       { svelteHTML.createElement("li", { "aria-current":first + i === marked,});
         { svelteHTML.createElement("small", {});first + i; }
         { svelteHTML.createElement("span", {  "class":`fs-mono`,});counter >> (table.bits - 1);binary(counter, table.bits); }
       }
    }
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A table of counters. Of a large one, it shows the page that holds the marked counter. */
const CounterTable__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type CounterTable__SvelteComponent_ = ReturnType<typeof CounterTable__SvelteComponent_>;
/*Ωignore_endΩ*/export default CounterTable__SvelteComponent_;