///<reference types="svelte" />
;
  import { type DiagramCell, diagramOf, type DiagramRow } from '../../../sim-core/analysis/diagram.ts';
  import { diagramMessages } from '../../messages/diagram/index.ts';
  import { arrowsOf, COLUMN, ROW } from './arrows.ts';
  import type { StageCell } from './grid.ts';
  import type { LayoutProps } from './layout.ts';
  import { markOf } from './marks.ts';
  import PlaceGrid from './PlaceGrid.svelte';
;

  interface Props extends LayoutProps {
    bubbles: boolean;
    /** Whether the records are a moving window, in which case the labels keep one width. */
    moving: boolean;
  };function $$render() {


  const { records, locale, cycle, chosen, pointed, onchoose, onpoint, bubbles, moving }: Props = $props();
  const text = $derived(diagramMessages[locale]);

  const diagram = $derived(diagramOf(records, { bubbles }));
  const { firstCycle, lastCycle, rows } = $derived(diagram);
  const arrows = $derived(arrowsOf(diagram));
  const placeOf = (row: DiagramRow, { cycle, stage }: DiagramCell): StageCell => ({
    cycle,
    stage,
    id: records[0].window && row.instruction?.id,
  });
  const grid = $derived(
    rows.map((row) => row.cells.map((cell) => ({ ...placeOf(row, cell), column: cell.cycle }))),
  );

  const noteOf = ({ squashed, instruction }: DiagramRow): string | undefined =>
    instruction?.inDelaySlot ? text.delaySlot : squashed ? text.squashed : undefined;
  /** In ems: a character of the monospaced font takes 0.6. */
  const labelWidth = $derived.by(() => {
    const widths = rows.map(
      ({ instruction }) => (instruction?.text.length ?? 0) * 0.57 + (instruction?.inDelaySlot ? 4.6 : 0),
    );
    return moving ? 14 : Math.ceil(Math.min(Math.max(7, ...widths), 19) + 1.2);
  });

  function spoken(row: DiagramRow, cell: DiagramCell): string {
    const sources = diagram.forwards.filter(
      (f) => f.cycle === cell.cycle && f.consumer.id === row.instruction?.id,
    );
    return [
      ...(cell.state === 'active' ? [] : [text[cell.state]]),
      ...sources.map((f) => text.from(f.from)),
    ].join(', ');
  }

  /** A long cycle number keeps its last digits, and in full it heads every fifth column. */
  const heading = (n: number): string => (n < 10_000 || n % 5 === 0 ? `${n}` : `·${String(n).slice(-2)}`);
;
async () => {


 { svelteHTML.createElement("div", {    "class":`sheet`,});moving;__sveltets_2_ensureType(String, Number, labelWidth);__sveltets_2_ensureType(String, Number, records.length);
   { svelteHTML.createElement("div", { "class":`paper`,});
    if(cycle !== undefined && cycle >= firstCycle && cycle <= lastCycle){
       { svelteHTML.createElement("div", {   "class":`cursor`,...__sveltets_2_empty({"data-cursor":true}),});__sveltets_2_ensureType(String, Number, cycle - firstCycle); }
    }
     { const $$_dirGecalP2C = __sveltets_2_ensureComponent(PlaceGrid); const $$_dirGecalP2 = new $$_dirGecalP2C({ target: __sveltets_2_any(), props: {      grid,"label":text.byInstructionTitle,cycle,chosen,onchoose,onpoint,children:(attributes) => { async ()/*Ωignore_positionΩ*/ => {
         { svelteHTML.createElement("thead", {});
           { svelteHTML.createElement("tr", {});
             { svelteHTML.createElement("th", {    "scope":`col`,"class":`label corner`,...__sveltets_2_empty({"data-pinned":true}),});text.cycle; }
               for(let record of __sveltets_2_ensureArray(records)){record.cycle;
               { svelteHTML.createElement("th", {  "scope":`col`,});record.cycle === cycle;heading(record.cycle); }
            }
           }
         }
         { svelteHTML.createElement("tbody", {});
             for(let row of __sveltets_2_ensureArray(rows)){row.key;
            const { instruction, cells } = row;
            const before = cells[0].cycle - firstCycle;
            const after = lastCycle - cells[cells.length - 1].cycle;
             { svelteHTML.createElement("tr", {    ...__sveltets_2_empty({"data-address":instruction?.address}),});instruction && instruction.address === pointed;
               { svelteHTML.createElement("th", {     "scope":`row`,"class":`label`,"title":instruction?.text,});
                 { svelteHTML.createElement("div", {});
                  if(!instruction){ { svelteHTML.createElement("i", {});text.bubble; }
                  } else if (row.squashed){ { svelteHTML.createElement("s", {});instruction.text; }
                  }else{ { svelteHTML.createElement("span", {});instruction.text; }}
                  if(noteOf(row)){ { svelteHTML.createElement("small", { });!instruction?.inDelaySlot;
                      noteOf(row);
                     }}
                 }
               }
              if(before > 0){ { svelteHTML.createElement("td", { "colspan":before,}); }}
                 for(let cell of __sveltets_2_ensureArray(cells)){cell.cycle;
                const said = spoken(row, cell);
                const mark = markOf(records[0], { stage: cell.stage, step: cell.label });
                 { svelteHTML.createElement("td", {...attributes(placeOf(row, cell)),});
                   { svelteHTML.createElement("span", {     "class":`fs-box`,...__sveltets_2_empty({"data-stage":mark.stage}),...__sveltets_2_empty({"data-state":cell.state}),});mark.label; }
                  if(said){ { svelteHTML.createElement("span", { "class":`fs-unseen`,});said; }}
                 }
              }
              if(after > 0){ { svelteHTML.createElement("td", { "colspan":after,}); }}
             }
          }
         }
      };return __sveltets_2_any(0)},}});/*Ωignore_startΩ*/const {children} = $$_dirGecalP2.$$prop_def;/*Ωignore_endΩ*/
      
     PlaceGrid}
     { svelteHTML.createElement("svg", {   "viewBox":`0 0 ${records.length * COLUMN} ${rows.length * ROW}`,"aria-hidden":`true`,});
          for(let arrow of __sveltets_2_ensureArray(arrows)){let i = 1;i;
         { svelteHTML.createElement("g", {  ...__sveltets_2_empty({"data-forward":arrow.cycle}),});arrow.cycle === cycle;
           { svelteHTML.createElement("path", {    "class":`line`,"d":arrow.line,});}
           { svelteHTML.createElement("path", {  "d":arrow.head,});}
           { svelteHTML.createElement("circle", {      "cx":arrow.from[0],"cy":arrow.from[1],"r":`1.7`,});}
         }
      }
     }
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The textbook's timing diagram: a row for each instruction, and a column for each cycle. */
const ByInstruction__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ByInstruction__SvelteComponent_ = ReturnType<typeof ByInstruction__SvelteComponent_>;
/*Ωignore_endΩ*/export default ByInstruction__SvelteComponent_;