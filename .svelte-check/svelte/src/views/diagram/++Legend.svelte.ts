///<reference types="svelte" />
;
  import type { CycleRecord } from '../../../sim-core/records/record.ts';
  import { diagramMessages } from '../../messages/diagram/index.ts';
  import type { Locale } from '../../messages/locale.ts';

;type $$ComponentProps =  { records: readonly CycleRecord[]; locale: Locale };function $$render() {


  const { records, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(diagramMessages[locale]);
  const states = $derived(
    (['waiting', 'bubble', 'squashed'] as const).filter((state) =>
      records.some(({ occupants }) => occupants.some((occupant) => occupant.state === state)),
    ),
  );
;
async () => {


 { svelteHTML.createElement("p", { "aria-hidden":`true`,});
     for(let state of __sveltets_2_ensureArray(states)){state;
     { svelteHTML.createElement("span", {}); { svelteHTML.createElement("span", {     "class":`fs-box`,...__sveltets_2_empty({"data-stage":`ID`}),...__sveltets_2_empty({"data-state":state}),}); }text[state]; }
  }
  if(records.some(({ forwards }) => forwards.length > 0)){
     { svelteHTML.createElement("span", {});
       { svelteHTML.createElement("svg", { "viewBox":`0 0 24 10`,}); { svelteHTML.createElement("circle", {      "cx":`3`,"cy":`5`,"r":`2.4`,});} { svelteHTML.createElement("path", {  "d":`M3 4.2h14V1l7 4-7 4V5.8H3z`,});} }
      text.forwarded;
     }
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The key to those marks that a stretch of the diagram uses. */
const Legend__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Legend__SvelteComponent_ = ReturnType<typeof Legend__SvelteComponent_>;
/*Ωignore_endΩ*/export default Legend__SvelteComponent_;