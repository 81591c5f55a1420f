///<reference types="svelte" />
;
  import type { IsaName } from '../../../sim-core/isa/instruction.ts';
  import type { Scene, Verdict } from '../verdict.ts';
  import { answeringMessages } from '../../messages/answering/index.ts';
  import { describeDiagnostic } from '../../messages/assembler/index.ts';
  import { describeMisconception, describeUnreadable } from '../../messages/exercises/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import NoteText from './NoteText.svelte';
  import SceneDiagram from './SceneDiagram.svelte';
;

  interface Props {
    verdict: Verdict;
    isa: IsaName;
    locale: Locale;
    /** The question's own run. Setting it beside the reader's gives the answer away, which `oncompare` reports. */
    scene?: Scene;
    oncompare?: () => void;
  };function $$render() {


  const { verdict, isa, locale, scene, oncompare }: Props = $props();
  const text = $derived(answeringMessages[locale]);
  const TONES = { right: 'good', wrong: 'bad', partial: '', undecided: '', unreadable: '' };

  let opened: { verdict: Verdict; mistaken?: Scene } | undefined = $state.raw();
  const open = $derived(opened?.verdict === verdict ? opened : undefined);

  function toggle(mistaken?: Scene): void {
    opened = open && open.mistaken === mistaken ? undefined : { verdict, mistaken };
    if (mistaken) oncompare?.();
  }
;
async () => {


 { svelteHTML.createElement("div", {   "class":`fs-notice ${TONES[verdict.status]}`,...__sveltets_2_empty({"data-verdict":verdict.status}),});
  if(verdict.status === 'unreadable'){
     { svelteHTML.createElement("p", {}); { const $$_ecnetneS2C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS2C({ target: __sveltets_2_any(), props: {  "text":describeUnreadable(verdict.reason, locale),}});} }
        for(let diagnostic of __sveltets_2_ensureArray(verdict.reason.code === 'assembly' ? verdict.reason.diagnostics : [])){let i = 1;i;
       { svelteHTML.createElement("p", {});
        text.onLine(diagnostic.line, diagnostic.column); { const $$_ecnetneS2C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS2C({ target: __sveltets_2_any(), props: {   "text":describeDiagnostic(diagnostic, locale),}});}
       }
    }
     { svelteHTML.createElement("p", {});text.noAttempt; }
  }else{
     { svelteHTML.createElement("p", {});
       { svelteHTML.createElement("b", {});
        verdict.status === 'partial' ? text.partial(Math.floor(100 * verdict.score)) : text[verdict.status];
       }
     }
        for(let note of __sveltets_2_ensureArray(verdict.feedback)){let i = 1;i; { svelteHTML.createElement("div", {}); { const $$_txeTetoN2C = __sveltets_2_ensureComponent(NoteText); new $$_txeTetoN2C({ target: __sveltets_2_any(), props: {   note,isa,locale,}});} }}
    if(verdict.status === 'undecided'){ { svelteHTML.createElement("p", {});text.noAttempt; }}
        for(let misconception of __sveltets_2_ensureArray(verdict.misconceptions)){let i = 1;i;
       { svelteHTML.createElement("p", { ...__sveltets_2_empty({"data-misconception":misconception.code}),});
        i === 0 ? '' : text.or; { const $$_ecnetneS2C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS2C({ target: __sveltets_2_any(), props: {  "text":describeMisconception(misconception, locale),}});}
        if(misconception.scene && scene){
           { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button quiet`,"aria-expanded":open?.mistaken === misconception.scene,"onclick":() => toggle(misconception.scene),});
            text.compare;
           }
        }
       }
    }
    if(verdict.scene){
       { svelteHTML.createElement("p", {});
         { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button quiet`,"aria-expanded":!!open && !open.mistaken,"onclick":() => toggle(),});
          text.showMine;
         }
       }
    }
  }
 }
if(open && verdict.status !== 'unreadable'){
   { svelteHTML.createElement("div", { "class":`scenes`,});
    if(open.mistaken && scene){
       { const $$_margaiDenecS1C = __sveltets_2_ensureComponent(SceneDiagram); new $$_margaiDenecS1C({ target: __sveltets_2_any(), props: {     "scene":open.mistaken,locale,"title":text.assumed,}});}
       { const $$_margaiDenecS1C = __sveltets_2_ensureComponent(SceneDiagram); new $$_margaiDenecS1C({ target: __sveltets_2_any(), props: {    scene,locale,"title":text.actual,}});}
    } else if (verdict.scene){
       { const $$_margaiDenecS1C = __sveltets_2_ensureComponent(SceneDiagram); new $$_margaiDenecS1C({ target: __sveltets_2_any(), props: {     "scene":verdict.scene,locale,"title":text.yours,}});}
    }
   }
}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** What became of an answer, with the misconception that would give it. */
const Feedback__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Feedback__SvelteComponent_ = ReturnType<typeof Feedback__SvelteComponent_>;
/*Ωignore_endΩ*/export default Feedback__SvelteComponent_;