///<reference types="svelte" />
;
  import type { CycleRecord, Fetched } from '../../../sim-core/records/record.ts';
  import { describeCause } from '../../messages/explain/index.ts';
  import { windowMessages } from '../../messages/views/window/index.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { ViewProps } from '../view.ts';
  import Instruction from '../parts/Instruction.svelte';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../../ui/Scroll.svelte';
  import { cyclesNear } from './nearby.ts';
function $$render() {


  const { run, locale }: ViewProps = $props();
  const text = $derived(windowMessages[locale]);
  const isMemory = ({ kind }: Fetched): boolean => kind === 'load' || kind === 'store';
  /** Nothing can issue in the first cycle or in the last three. */
  const issuing = $derived(run.window.filter(({ cycle }) => cycle > 1 && cycle <= run.result.cycles - 3));
  const records = $derived(cyclesNear({ window: issuing, cycle: run.cycle }, 16));

  function whyNone({ occupants }: CycleRecord): string {
    const held = occupants.find((occupant) => occupant.stage === 'ID' && 'cause' in occupant);
    return held && 'cause' in held ? describeCause(held.cause, run.program.isa, locale) : text.nothingIssues;
  }
;
async () => {


 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`packets`,"title":text.packets,}});
  if(run.machine.pipeline === 'dual-issue'){
     { const $$_llorcS1C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS1C({ target: __sveltets_2_any(), props: { children:() => { return __sveltets_2_any(0); },"label":text.packets,}});
       { svelteHTML.createElement("table", { "class":`fs-table`,});
         { svelteHTML.createElement("thead", {});
           { svelteHTML.createElement("tr", {});
             { svelteHTML.createElement("th", { "scope":`col`,});text.cycle; } { svelteHTML.createElement("th", { "scope":`col`,});text.aluSlot; } { svelteHTML.createElement("th", { "scope":`col`,});
              text.memorySlot;
             }
           }
         }
         { svelteHTML.createElement("tbody", {});
             for(let record of __sveltets_2_ensureArray(records)){record.cycle;
            const issued = record.window?.issued ?? [];
             { svelteHTML.createElement("tr", { });record.cycle === run.cycle;
               { svelteHTML.createElement("th", { "scope":`row`,});record.cycle; }
                 for(let memory of __sveltets_2_ensureArray((issued.length > 0 ? [false, true] : []))){memory;
                const instruction = issued.find((one) => isMemory(one) === memory);
                 { svelteHTML.createElement("td", {});
                  if(instruction){ { const $$_noitcurtsnI6C = __sveltets_2_ensureComponent(Instruction); new $$_noitcurtsnI6C({ target: __sveltets_2_any(), props: {   run,"of":instruction,}});}}else{ { svelteHTML.createElement("i", { "class":`fs-note`,});
                      text.emptySlot;
                     }}
                 }
              }
                 { svelteHTML.createElement("td", {   "colspan":2,"class":`why fs-note`,}); { const $$_ecnetneS6C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS6C({ target: __sveltets_2_any(), props: {  "text":whyNone(record),}});} }
              
             }
          }
         }
       }
     Scroll}
     { svelteHTML.createElement("p", { "class":`fs-note`,});
      records.length < issuing.length ? text.nearby : '';
      text.slotsUsed(run.result.instructions, 2 * Math.max(run.result.cycles - 4, 0));
     }
  }else{
     { svelteHTML.createElement("p", { "class":`fs-note`,});text.noPackets; }
  }
 Panel}


};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The two slots of each packet that leaves ID, and why none does in a cycle that has none. */
const Packets__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Packets__SvelteComponent_ = ReturnType<typeof Packets__SvelteComponent_>;
/*Ωignore_endΩ*/export default Packets__SvelteComponent_;