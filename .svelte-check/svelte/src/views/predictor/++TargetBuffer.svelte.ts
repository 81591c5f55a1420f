///<reference types="svelte" />
;
  import { hex } from '../../../sim-core/isa/disassemble.ts';
  import type { Code } from '../../../sim-core/state/code.ts';
  import type { BufferEntry } from '../../../sim-core/records/state.ts';
  import { predictorMessages } from '../../messages/views/predictor/index.ts';
  import type { ViewProps } from '../view.ts';
  import Instruction from '../parts/Instruction.svelte';
  import { binary } from '../parts/numbers.ts';
  import Scroll from '../../ui/Scroll.svelte';
  import { instructionsIn } from '../parts/text.ts';
;

  interface Props extends ViewProps {
    code: Code;
    entries: readonly BufferEntry[];
    /** The width of the counter that each entry holds, if it holds one. */
    bits: number | undefined;
  };function $$render() {



  const { run, locale, code, entries, bits }: Props = $props();
  const words = $derived(predictorMessages[locale]);
  const { btbEntries, btbWays } = $derived(run.machine);
  const VISIBLE = 8;

  const rows = $derived(
    Math.min(btbEntries, Math.max(1, instructionsIn(code).filter(({ predicted }) => predicted).length)),
  );
  const columns = $derived(
    Object.entries(words.columns).filter(([key]) =>
      key === 'set' ? btbWays > 0 : key !== 'counter' || bits,
    ),
  );
  const trained = $derived(
    run.record.events.flatMap((event) => (event.type === 'resolved' ? event.instruction.address : [])),
  );
  const lookUp = $derived(run.record.events.find((event) => event.type === 'predicted'));
;
async () => {


 { svelteHTML.createElement("div", {});
   { svelteHTML.createElement("p", { "class":`heading`,});
     { svelteHTML.createElement("span", { "class":`fs-subtitle`,});words.buffer; }
    if(lookUp){ { svelteHTML.createElement("span", { "class":`fs-note`,});
         { svelteHTML.createElement("span", { "class":`fs-mono`,});hex(lookUp.instruction.address); }
         { svelteHTML.createElement("b", {});lookUp.hit ? words.hit : words.miss; }
       }}
   }
   { const $$_llorcS1C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS1C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"label":words.buffer,"height":rows > VISIBLE ? `${(VISIBLE + 1.5) * 1.8}rem` : undefined,}});
     { svelteHTML.createElement("table", { "class":`fs-table`,});
       { svelteHTML.createElement("thead", {});
         { svelteHTML.createElement("tr", {});
             for(let [key, name] of __sveltets_2_ensureArray(columns)){key; { svelteHTML.createElement("th", {   "scope":`col`,"class":key,});name; }}
         }
       }
       { svelteHTML.createElement("tbody", {});
           for(let $$each_item of __sveltets_2_ensureArray(({ length: Math.max(rows, entries.length) }))){$$each_item;let i = 1;i;
          const entry = entries.at(i);
          if(entry){
             { svelteHTML.createElement("tr", { });trained.includes(entry.address);
              if(btbWays > 0){ { svelteHTML.createElement("td", {});entry.set; }}
               { svelteHTML.createElement("td", { "class":`fs-mono`,});hex(entry.address); }
               { svelteHTML.createElement("td", { "class":`text`,}); { const $$_noitcurtsnI6C = __sveltets_2_ensureComponent(Instruction); new $$_noitcurtsnI6C({ target: __sveltets_2_any(), props: {   run,"of":code.info(code.at(entry.address | 0)),}});} }
               { svelteHTML.createElement("td", { "class":`fs-mono`,});hex(entry.target); }
              if(bits){ { svelteHTML.createElement("td", { "class":`fs-mono`,});binary(entry.counter ?? 0, bits); }}
               { svelteHTML.createElement("td", {});entry.age; }
             }
          }else{
             { svelteHTML.createElement("tr", {}); { svelteHTML.createElement("td", {   "class":`fs-note`,"colspan":columns.length,});words.free; } }
          }
        }
       }
     }
   Scroll}
   { svelteHTML.createElement("p", { "class":`fs-note`,});words.held(entries.length, btbEntries); }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The branch target buffer, with a row kept for every transfer of the program that fits. */
const TargetBuffer__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type TargetBuffer__SvelteComponent_ = ReturnType<typeof TargetBuffer__SvelteComponent_>;
/*Ωignore_endΩ*/export default TargetBuffer__SvelteComponent_;