///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import { registerName } from '../../../sim-core/isa/registers.ts';
  import { hazardsMessages } from '../../messages/views/hazards/index.ts';
  import { watchChoices } from '../choices.svelte.ts';
  import type { ViewProps } from '../view.ts';
  import { markOfInstruction } from '../diagram/marks.ts';
  import Instruction from '../parts/Instruction.svelte';
  import { oneOf } from '../parts/options.ts';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../../ui/Scroll.svelte';
  import Segments from '../../ui/Segments.svelte';
  import { type Edge, edgesOf, type Fate, FATES, lanesOf } from './dependence-graph.ts';

;type $$ComponentProps =  ViewProps & { kinds?: string };function $$render() {
 const arrows/*Ωignore_positionΩ*/ = (layout: 'wide' | 'tall', row: number, gutter: number)/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { svelteHTML.createElement("svg", {       "class":layout,"width":gutter,"height":count * row,"aria-hidden":`true`,});
        for(let edge of __sveltets_2_ensureArray(ranked.toReversed())){let i = 1;i;
       { svelteHTML.createElement("g", {  ...__sveltets_2_empty({"data-fate":edge.fate}),});singled && !touches(edge);
         { svelteHTML.createElement("path", {    "class":`line`,"d":path(edge, row, gutter),});}
         { svelteHTML.createElement("path", {    "class":`head`,"d":`M${gutter - 1} ${(edge.to + 0.5) * row - 4}l-8-4v8z`,});}
       }
    }
   }
};return __sveltets_2_any(0)};

  const { run, locale, onchoose, ...options }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const words = $derived(hazardsMessages[locale]);
  let kinds = $state(untrack(() => oneOf('kinds', options.kinds, ['raw', 'all'] as const)));
  watchChoices(
    () => ({ kinds }),
    (changed) => onchoose?.(changed),
  );

  /** A run of up to `WHOLE` instructions is drawn whole, and a longer one `PAGE` at a time. */
  const [WHOLE, PAGE, STEP] = [20, 12, 6];

  const completed = $derived(run.window.flatMap(({ retired }) => retired));
  const paged = $derived(run.result.instructions > WHOLE);
  const count = $derived(paged ? PAGE : run.result.instructions);
  const done = $derived(
    run.window.reduce((sum, { cycle, retired }) => sum + (cycle <= run.cycle ? retired.length : 0), 0),
  );
  const first = $derived(
    paged ? Math.max(0, Math.min(done - 2 - ((done + STEP - 2) % STEP), completed.length - PAGE)) : 0,
  );
  /** The number of the first row among all the run's instructions. */
  const base = $derived(run.state.instructions - done + first + 1);
  const sequence = $derived(completed.slice(first, first + count));
  const edges = $derived(
    edgesOf(run.result, sequence, run.window).filter(({ kind }) => kinds === 'all' || kind === 'RAW'),
  );
  const possible = $derived<Record<Fate, boolean>>({
    stall: run.machine.interlock,
    forwarded: run.machine.forwarding !== 'none',
    stale: !run.machine.interlock,
    harmless: true,
    name: kinds === 'all',
  });
  /** The costliest first, so that a narrow frame shows it without scrolling. */
  const ranked = $derived(edges.toSorted((a, b) => FATES.indexOf(a.fate) - FATES.indexOf(b.fate)));
  const lanes = $derived(lanesOf(edges));

  const touches = ({ from, to }: Edge): boolean =>
    [from, to].some((end) => sequence[end].address === run.pointed);
  const singled = $derived(edges.some(touches));

  function path(edge: Edge, row: number, gutter: number): string {
    const [top, bottom] = [(edge.from + 0.5) * row + 5, (edge.to + 0.5) * row - 4];
    const pitch = Math.min(14, (gutter - 24) / Math.max(1, ...lanes.values()));
    const x = gutter - 20 - (lanes.get(edge) ?? 0) * pitch;
    return `M${gutter - 2} ${top}H${x + 8}q-8 0-8 8V${bottom - 8}q0 8 8 8H${gutter - 8}`;
  }

  function fateText({ fate, stalls, bypass }: Edge): string {
    if (stalls > 0) return bypass ? words.stallsThen(stalls, bypass) : words.stalls(stalls);
    return bypass ? words.forwarded(bypass) : words.fates[fate];
  }
;
async () => {




 { const $$_lenaP0C = __sveltets_2_ensureComponent(Panel); const $$_lenaP0 = new $$_lenaP0C({ target: __sveltets_2_any(), props: {   children:() => { return __sveltets_2_any(0); },"view":`dependences`,"title":words.dependences,tools:() => { async ()/*Ωignore_positionΩ*/ => {
     { const $$_stnemgeS0C = __sveltets_2_ensureComponent(Segments); new $$_stnemgeS0C({ target: __sveltets_2_any(), props: {         "label":words.kinds,"names":words.kindNames,"value":kinds,"onchoose":(chosen) => (kinds = chosen),}});}
  };return __sveltets_2_any(0)},}});/*Ωignore_startΩ*/const {tools} = $$_lenaP0.$$prop_def;/*Ωignore_endΩ*/
  
   { const $$_llorcS1C = __sveltets_2_ensureComponent(Scroll); new $$_llorcS1C({ target: __sveltets_2_any(), props: { children:() => { return __sveltets_2_any(0); },"label":words.dependences,}});
     { svelteHTML.createElement("div", { "class":`graph`,});
      ;__sveltets_2_ensureSnippet(arrows('wide', 32, 96));
      ;__sveltets_2_ensureSnippet(arrows('tall', 48, 52));
       { svelteHTML.createElement("ol", {});
            for(let instruction of __sveltets_2_ensureArray(sequence)){let row = 1;row;
          const mark = markOfInstruction(run.record, instruction.id);
           { svelteHTML.createElement("li", {});
             { svelteHTML.createElement("span", { "class":`number`,});base + row; }
             { svelteHTML.createElement("span", {}); { const $$_noitcurtsnI6C = __sveltets_2_ensureComponent(Instruction); new $$_noitcurtsnI6C({ target: __sveltets_2_any(), props: {   run,"of":instruction,}});} }
             { svelteHTML.createElement("span", {   "class":`stage`,...__sveltets_2_empty({"data-stage":mark?.stage}),});mark?.label; }
             { svelteHTML.createElement("span", { "class":`needs`,});
                  for(let edge of __sveltets_2_ensureArray(ranked.filter(({ to }) => to === row))){let i = 1;i;
                 { svelteHTML.createElement("span", { ...__sveltets_2_empty({"data-fate":edge.fate}),});
                  kinds === 'all' ? edge.kind : '';
                   { svelteHTML.createElement("code", {});registerName(run.program.isa, edge.cell); }
                  (edge.kind === 'RAW' ? words.from : words.after)(
                    base + edge.from,
                  );if(edge.fate !== 'name'){   { svelteHTML.createElement("b", {});fateText(edge); }}
                 }
              }
             }
           }
        }
       }
     }
   Scroll}
   { svelteHTML.createElement("ul", { "class":`key fs-note`,});
       for(let fate of __sveltets_2_ensureArray(FATES.filter((fate) => possible[fate]))){fate;
       { svelteHTML.createElement("li", { ...__sveltets_2_empty({"data-fate":fate}),});
         { svelteHTML.createElement("svg", {     "width":`26`,"height":`8`,"aria-hidden":`true`,}); { svelteHTML.createElement("path", {    "class":`line`,"d":`M1 4h24`,});} }
        fate === 'name' ? `${words.nameKinds} · ` : '';words.fates[fate];
       }
    }
   }
  if(paged){ { svelteHTML.createElement("p", { "class":`fs-note`,});words.part; }}
 Panel}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The dependences between the instructions of a run, and what the machine does about each. */
const Dependences__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Dependences__SvelteComponent_ = ReturnType<typeof Dependences__SvelteComponent_>;
/*Ωignore_endΩ*/export default Dependences__SvelteComponent_;