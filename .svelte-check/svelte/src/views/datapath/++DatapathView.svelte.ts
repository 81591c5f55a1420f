///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import { watchChoices } from '../choices.svelte.ts';
  import type { ViewProps } from '../view.ts';
  import DatapathFigure from './DatapathFigure.svelte';
  import { hardwareOf, hasDatapath } from './layout/hardware.ts';
  import { type Layer, LAYERS, readLayers, toggleLayer } from './layout/layers.ts';
  import { momentOf } from './moment.ts';
  import StageStrip from './StageStrip.svelte';
  import WireTable from './WireTable.svelte';
;

  interface Props extends ViewProps {
    layers?: string | readonly string[];
    /** Whether the key values are written on the wires at first. */
    values?: boolean | string;
  };function $$render() {


  const { run, locale, onchoose, ...options }: Props = $props();

  let values = $state(untrack(() => String(options.values) !== 'false'));
  let enlarged = $state(false);
  let whole = $state(false);
  let tableOpen = $state(false);
  let chosen: Layer[] | undefined = $state.raw();

  const isa = $derived(run.program.isa);
  const layers = $derived(chosen ?? readLayers(options.layers, run.result));
  const moment = $derived(momentOf({ isa, machine: run.machine, record: run.record, layers, locale }));
  const words = $derived(moment.words);
  /** The table is in the built page, but a step does not pay for it while it is closed. */
  const tabled = $derived(tableOpen ? moment : untrack(() => moment));

  /** The layers that change the figure of this machine. */
  const offered = $derived.by(() => {
    const without = (left?: Layer): string =>
      JSON.stringify(
        hardwareOf(
          run.machine,
          isa,
          LAYERS.filter((layer) => layer !== left),
        ),
      );
    const inherent: Layer[] = ['r-type', 'immediate', 'branch'];
    return LAYERS.filter((layer) => inherent.includes(layer) || without(layer) !== without());
  });

  function toggle(layer: Layer, shown: boolean): void {
    const next = new Set(layers);
    toggleLayer(next, layer, shown);
    chosen = [...next];
  }

  watchChoices(
    () => ({ layers: chosen, values }),
    (changed) => onchoose?.(changed),
  );
;
async () => {


if(hasDatapath(run.machine)){
   { const $$_erugiFhtapataD0C = __sveltets_2_ensureComponent(DatapathFigure); new $$_erugiFhtapataD0C({ target: __sveltets_2_any(), props: {           moment,values,enlarged,whole,"pointed":run.pointed,"onpoint":(address) => run.point(address),"onstep":(cycles) => run.goTo(Math.min(Math.max(run.cycle + cycles, 1), run.result.cycles)),}});}
   { svelteHTML.createElement("div", { "class":`tools fs-screen-only`,});
     { svelteHTML.createElement("span", { "class":`hint`,});words.hint;  { svelteHTML.createElement("span", {  "class":`narrow`,});whole;words.scroll; } }
     { svelteHTML.createElement("label", { "class":`fs-field`,}); { svelteHTML.createElement("input", {    "type":`checkbox`,"bind:checked":values,});/*Ωignore_startΩ*/() => values = __sveltets_2_any(null);/*Ωignore_endΩ*/}words.values; }
     { svelteHTML.createElement("label", { "class":`fs-field wide`,}); { svelteHTML.createElement("input", {    "type":`checkbox`,"bind:checked":enlarged,});/*Ωignore_startΩ*/() => enlarged = __sveltets_2_any(null);/*Ωignore_endΩ*/}words.enlarge; }
     { svelteHTML.createElement("label", { "class":`fs-field narrow`,}); { svelteHTML.createElement("input", {    "type":`checkbox`,"bind:checked":whole,});/*Ωignore_startΩ*/() => whole = __sveltets_2_any(null);/*Ωignore_endΩ*/}words.whole; }
     { svelteHTML.createElement("details", {});
       { svelteHTML.createElement("summary", {});words.options; }
       { svelteHTML.createElement("div", { "class":`layers`,});
           for(let layer of __sveltets_2_ensureArray(offered)){layer;
           { svelteHTML.createElement("label", { "class":`fs-field`,});
             { svelteHTML.createElement("input", {       "type":`checkbox`,"checked":layers.includes(layer),"onchange":({ currentTarget }) => toggle(layer, currentTarget.checked),});}
            words.layers[layer];
           }
        }
       }
     }
     { svelteHTML.createElement("details", { "bind:open":tableOpen,});/*Ωignore_startΩ*/() => tableOpen = __sveltets_2_any(null);/*Ωignore_endΩ*/
       { svelteHTML.createElement("summary", {});words.table; }
       { const $$_elbaTeriW2C = __sveltets_2_ensureComponent(WireTable); new $$_elbaTeriW2C({ target: __sveltets_2_any(), props: {  "moment":tabled,}});}
     }
   }
}else{
   { const $$_pirtSegatS0C = __sveltets_2_ensureComponent(StageStrip); new $$_pirtSegatS0C({ target: __sveltets_2_any(), props: {  run,locale,}});}
}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The live datapath of a shared run. `layers` is read by `readLayers`. */
const DatapathView__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type DatapathView__SvelteComponent_ = ReturnType<typeof DatapathView__SvelteComponent_>;
/*Ωignore_endΩ*/export default DatapathView__SvelteComponent_;