///<reference types="svelte" />
;
  import { datapathMessages } from '../../messages/datapath/index.ts';
  import type { ViewProps } from '../view.ts';
  import { addressOf, headingOf } from './drawing/headings.ts';
function $$render() {


  const { run, locale }: ViewProps = $props();
  const words = $derived(datapathMessages[locale]);
;
async () => {


 { svelteHTML.createElement("p", {});words.undrawn; }
 { svelteHTML.createElement("ol", {});
     for(let occupant of __sveltets_2_ensureArray(run.record.occupants)){occupant.stage;
    const [text, remark] = headingOf(occupant, words);
    const address = addressOf(occupant);
     { svelteHTML.createElement("li", {         ...__sveltets_2_empty({"data-stage":occupant.stage}),"onpointerenter":() => run.point(address),"onpointerleave":() => run.point(undefined),});address === undefined;address !== undefined && address === run.pointed;
       { svelteHTML.createElement("b", {});occupant.stage; }
      remark;
       { svelteHTML.createElement("div", {});text; }
     }
  }
 }


};
return { props: {} as any as ViewProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** What each stage holds, for the machines whose datapath is not drawn. */
const StageStrip__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type StageStrip__SvelteComponent_ = ReturnType<typeof StageStrip__SvelteComponent_>;
/*Ωignore_endΩ*/export default StageStrip__SvelteComponent_;