///<reference types="svelte" />
;
  import { STAGES } from '../../../sim-core/records/record.ts';
  import type { Moment } from './drawing/draw.ts';
  import { headingOf, occupantOf } from './drawing/headings.ts';
  import { partName, wireValue } from './values/description.ts';

;type $$ComponentProps =  { moment: Moment };function $$render() {


  const { moment }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const { figure, reading, record, words } = $derived(moment);
  const groups = $derived(
    (figure.pipelined ? STAGES : (['EX'] as const))
      .map((stage) => ({
        stage,
        occupant: occupantOf(figure, { stage }, record),
        wires: figure.wires.filter((wire) => !figure.pipelined || wire.stage === stage),
      }))
      .filter(({ wires }) => wires.length > 0),
  );
;
async () => {



 { svelteHTML.createElement("div", {     "role":`group`,"aria-label":words.table,"tabindex":0,});
   { svelteHTML.createElement("table", {});
     { svelteHTML.createElement("thead", {});
       { svelteHTML.createElement("tr", {});
           for(let column of __sveltets_2_ensureArray(Object.values(words.columns))){column; { svelteHTML.createElement("th", { "scope":`col`,});column; }}
       }
     }
       for(let { stage, occupant, wires } of __sveltets_2_ensureArray(groups)){stage;
       { svelteHTML.createElement("tbody", {});
         { svelteHTML.createElement("tr", { ...__sveltets_2_empty({"data-stage":figure.pipelined ? stage : ''}),});
           { svelteHTML.createElement("th", {   "scope":`rowgroup`,"colspan":4,});
            [figure.pipelined ? stage : words.singleCycle, ...(occupant ? headingOf(occupant, words) : [])]
              .filter(Boolean)
              .join(' · ');
           }
         }
           for(let wire of __sveltets_2_ensureArray(wires)){wire.id;
           { svelteHTML.createElement("tr", {});
             { svelteHTML.createElement("td", {});words.signals[wire.signal]; }
             { svelteHTML.createElement("td", {});partName(words, wire.to.part); }
             { svelteHTML.createElement("td", {});wireValue(reading, wire); }
             { svelteHTML.createElement("td", {});reading.isLive(wire) ? words.inUse : words.idle; }
           }
        }
       }
    }
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The figure in words: each stage with its instruction, then its wires and their values. */
const WireTable__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type WireTable__SvelteComponent_ = ReturnType<typeof WireTable__SvelteComponent_>;
/*Ωignore_endΩ*/export default WireTable__SvelteComponent_;