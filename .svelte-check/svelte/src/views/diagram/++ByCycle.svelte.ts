///<reference types="svelte" />
;
  import { occupantsOf } from '../../../sim-core/analysis/diagram.ts';
  import { registerName } from '../../../sim-core/isa/registers.ts';
  import { type CycleRecord, type Fetched, type Occupant, STAGES } from '../../../sim-core/records/record.ts';
  import { diagramMessages } from '../../messages/diagram/index.ts';
  import type { LayoutProps } from './layout.ts';
  import { markOf } from './marks.ts';
  import PlaceGrid from './PlaceGrid.svelte';
function $$render() {
 const box/*Ωignore_positionΩ*/ = (record: CycleRecord, occupant: Occupant)/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
  const { step, state } = occupant;
  const instruction = instructionIn(occupant);
  const forwards = record.forwards.filter(({ consumer }) => consumer.id === instruction?.id);
  const notes = [
    ...(step ? [step] : []),
    ...(state === 'waiting' || state === 'squashed' ? [text[state]] : []),
    ...(instruction?.inDelaySlot ? [text.delaySlot] : []),
    ...new Set(forwards.map((f) => `${registerName(isa, f.cell)} ← ${f.from}`)),
  ];
   { svelteHTML.createElement("span", {            "class":`fs-box`,...__sveltets_2_empty({"data-stage":markOf(record, occupant).stage}),...__sveltets_2_empty({"data-state":state}),...__sveltets_2_empty({"data-address":instruction?.address}),"title":instruction?.text,});instruction && instruction.address === pointed;
    if(instruction){ { svelteHTML.createElement("code", {});instruction.text; }}else{text.bubble;}
    if(notes.length > 0){ { svelteHTML.createElement("small", {});notes.join(', '); }}
   }
};return __sveltets_2_any(0)};

  const { records, isa, locale, cycle, chosen, pointed, onchoose, onpoint }: LayoutProps = $props();
  const text = $derived(diagramMessages[locale]);
  const stages = $derived(STAGES.filter((stage) => occupantsOf(records[0], stage).length > 0));
  const grid = $derived(
    records.map(({ cycle }) => stages.map((stage, column) => ({ cycle, stage, column }))),
  );
  const instructionIn = (occupant: Occupant): Fetched | undefined =>
    'instruction' in occupant ? occupant.instruction : undefined;
;
async () => {




 { svelteHTML.createElement("div", {  "class":`sheet`,});__sveltets_2_ensureType(String, Number, stages.length);
   { const $$_dirGecalP1C = __sveltets_2_ensureComponent(PlaceGrid); const $$_dirGecalP1 = new $$_dirGecalP1C({ target: __sveltets_2_any(), props: {      grid,"label":text.byCycleTitle,cycle,chosen,onchoose,onpoint,children:(attributes) => { async ()/*Ωignore_positionΩ*/ => {
       { svelteHTML.createElement("thead", {});
         { svelteHTML.createElement("tr", {});
           { svelteHTML.createElement("th", {    "scope":`col`,"class":`number`,...__sveltets_2_empty({"data-pinned":true}),});text.cycle; }
             for(let stage of __sveltets_2_ensureArray(stages)){stage;const mark = markOf(records[0], { stage }); { svelteHTML.createElement("th", {     "scope":`col`,...__sveltets_2_empty({"data-stage":mark.stage}),});
              mark.label;
             }}
         }
       }
       { svelteHTML.createElement("tbody", {});
           for(let record of __sveltets_2_ensureArray(records)){record.cycle;
           { svelteHTML.createElement("tr", { });record.cycle === cycle;
             { svelteHTML.createElement("th", {   "scope":`row`,"class":`number`,});record.cycle; }
               for(let stage of __sveltets_2_ensureArray(stages)){stage;
              const held = occupantsOf(record, stage).filter(({ state }) => state !== 'empty');
               { svelteHTML.createElement("td", {   ...attributes({ cycle: record.cycle, stage }),});pointed !== undefined &&
                  held.some((one) => instructionIn(one)?.address === pointed);
                    for(let occupant of __sveltets_2_ensureArray(held)){let i = 1;i;;__sveltets_2_ensureSnippet(box(record, occupant));}
               }
            }
           }
        }
       }
    };return __sveltets_2_any(0)},}});/*Ωignore_startΩ*/const {children} = $$_dirGecalP1.$$prop_def;/*Ωignore_endΩ*/
    
   PlaceGrid}
 }


};
return { props: {} as any as LayoutProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The timing diagram as slices: a row for each cycle, and a column for each stage. */
const ByCycle__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ByCycle__SvelteComponent_ = ReturnType<typeof ByCycle__SvelteComponent_>;
/*Ωignore_endΩ*/export default ByCycle__SvelteComponent_;