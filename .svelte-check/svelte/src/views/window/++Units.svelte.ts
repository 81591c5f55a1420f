///<reference types="svelte" />
;
  import type { CycleRecord, Fetched } from '../../../sim-core/records/record.ts';
  import { windowMessages } from '../../messages/views/window/index.ts';
  import type { ViewProps } from '../view.ts';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../../ui/Scroll.svelte';
  import { cyclesNear } from './nearby.ts';
function $$render() {
 const chip/*Ωignore_positionΩ*/ = (instruction: Fetched, stage: string, enters: boolean)/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { svelteHTML.createElement("span", {                 "class":`chip`,...__sveltets_2_empty({"data-stage":stage}),"role":`img`,"aria-label":instruction.text,"title":instruction.text,"onpointerenter":() => run.point(instruction.address),"onpointerleave":({ pointerType }) => pointerType !== 'touch' && run.point(undefined),});enters;run.pointed === instruction.address;
    instruction.line ?? '•';
   }
};return __sveltets_2_any(0)};

  const { run, locale }: ViewProps = $props();
  const text = $derived(windowMessages[locale]);
  const records = $derived(cyclesNear(run, 30));
  const insideOf = (record: CycleRecord, index: number): readonly { instruction: Fetched; step: number }[] =>
    record.window?.units[index].inside ?? [];
  const units = $derived(
    (run.record.window?.units ?? [])
      .map((unit, index) => ({ ...unit, index }))
      .filter(({ index }) => run.window.some((record) => insideOf(record, index).length > 0)),
  );
;
async () => {




 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`units`,"title":text.units,}});
  if(run.record.window){
     { const $$_llorcS1C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS1C({ target: __sveltets_2_any(), props: { children:() => { return __sveltets_2_any(0); },"label":text.units,}});
       { svelteHTML.createElement("table", { "class":`fs-table`,});
         { svelteHTML.createElement("thead", {});
           { svelteHTML.createElement("tr", {});
             { svelteHTML.createElement("th", { "scope":`col`,});text.cycle; }
               for(let { cycle } of __sveltets_2_ensureArray(records)){cycle; { svelteHTML.createElement("th", {    "scope":`col`,"class":`slot`,});cycle === run.cycle;
                cycle;
               }}
           }
         }
         { svelteHTML.createElement("tbody", {});
             for(let { unit, index, latency, pipelined } of __sveltets_2_ensureArray(units)){unit;
             { svelteHTML.createElement("tr", { ...__sveltets_2_empty({"data-unit":unit}),});
               { svelteHTML.createElement("th", { "scope":`row`,});text.unit[unit];  { svelteHTML.createElement("small", {});text.timing(latency, pipelined); } }
                 for(let record of __sveltets_2_ensureArray(records)){record.cycle;
                 { svelteHTML.createElement("td", {  "class":`slot`,});record.cycle === run.cycle;
                     for(let { instruction, step } of __sveltets_2_ensureArray((insideOf(record, index)))){instruction.id;
                    ;__sveltets_2_ensureSnippet(chip(instruction, unit === 'memory' ? 'MEM' : 'EX', step === 1));
                  }
                 }
              }
             }
          }
           { svelteHTML.createElement("tr", { ...__sveltets_2_empty({"data-unit":`bus`}),});
             { svelteHTML.createElement("th", { "scope":`row`,});text.bus; }
               for(let record of __sveltets_2_ensureArray(records)){record.cycle;
               { svelteHTML.createElement("td", {  "class":`slot`,});record.cycle === run.cycle;
                   for(let instruction of __sveltets_2_ensureArray(record.window?.bus ?? [])){instruction.id;;__sveltets_2_ensureSnippet(chip(
                    instruction,
                    'WB',
                    true,
                  ));}
               }
            }
           }
         }
       }
     Scroll}
  }
   { svelteHTML.createElement("p", { "class":`fs-note`,});
    if(run.record.window){records.length < run.result.cycles ? text.nearby : '';
      text.unitsKey;}else{text.noUnits;}
   }
 Panel}


};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Which instructions each unit and the result bus hold, cycle by cycle. */
const Units__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Units__SvelteComponent_ = ReturnType<typeof Units__SvelteComponent_>;
/*Ωignore_endΩ*/export default Units__SvelteComponent_;