///<reference types="svelte" />
;
  import { textIn } from '../../../questions/question.ts';
  import type { Shown } from '../../../questions/shown.ts';
  import { describeDiagnostic } from '../../../messages/assembler/index.ts';
  import { describeUnreadable } from '../../../messages/exercises/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { sheetMessages } from '../../../messages/quiz/export/index.ts';
  import { playerMessages } from '../../../messages/quiz/player/index.ts';
  import Remarks from '../../../notebook/editor/Remarks.svelte';
  import { startingAnswer } from '../../../questions/ui/forms/forms.ts';
  import Markdown from '../../../questions/ui/Markdown.svelte';
  import QuestionCard from '../../../questions/ui/QuestionCard.svelte';
  import { standingOf } from './standing.ts';
;

  interface Props {
    shown: Shown;
    number: number;
    locale: Locale;
    /** Undefined until the student touches the question. */
    given: unknown;
    onanswer: (answer: unknown) => void;
  };function $$render() {


  const { shown, number, locale, given, onanswer }: Props = $props();
  const text = $derived(playerMessages[locale]);
  const answer = $derived(startingAnswer(shown, given));
  const standing = $derived(standingOf(shown, given));
  /** An untouched form that can be read, such as one with no nops, is an answer too if the student says so. */
  const canStand = $derived(
    shown.kind !== 'program' && standingOf(shown, startingAnswer(shown)).state === 'answered',
  );
  const id = $props.id();
  let within = $state(false);
;
async () => {


  { svelteHTML.createElement("section", {          "aria-labelledby":id,...__sveltets_2_empty({"data-question":shown.id}),...__sveltets_2_empty({"data-standing":standing.state}),"onfocusin":() => (within = true),"onfocusout":() => (within = false),});
   { svelteHTML.createElement("div", { "class":`head`,});
     { svelteHTML.createElement("h2", {id,});text.question(number);shown.title ? ` · ${textIn(shown.title, locale)}` : ''; }
     { svelteHTML.createElement("span", {});sheetMessages[locale].points(shown.points); }
   }
   { const $$_draCnoitseuQ1C = __sveltets_2_ensureComponent(QuestionCard); new $$_draCnoitseuQ1C({ target: __sveltets_2_any(), props: {    shown,locale,answer,onanswer,}});}
   { svelteHTML.createElement("div", { "class":`foot`,});
     { svelteHTML.createElement("div", { "role":`status`,});
      if(standing.state === 'unreadable'){
        const { reason } = standing;
        if(reason.code === 'assembly'){
           { const $$_skrameR3C = __sveltets_2_ensureComponent(Remarks); new $$_skrameR3C({ target: __sveltets_2_any(), props: {    locale,"remarks":reason.diagnostics.map((one) => ({
              ...one,
              file: undefined,
              message: describeDiagnostic(one, locale),
            })),}});}
        } else if (!(within && reason.code === 'empty')){
           { svelteHTML.createElement("div", { "class":`fs-notice`,}); { const $$_nwodkraM4C = __sveltets_2_ensureComponent(Markdown); new $$_nwodkraM4C({ target: __sveltets_2_any(), props: {   "text":describeUnreadable(reason, locale),locale,}});} }
        }
      }
     }
     { svelteHTML.createElement("button", {        "type":`button`,"class":`fs-button quiet`,"onclick":() => onanswer(given === undefined ? answer : undefined),});__sveltets_2_ensureType(String, Number, given === undefined && !canStand ? 'hidden' : undefined);
      given === undefined ? text.leaveEmpty : text.clear;
     }
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A question of a graded quiz. It says when an answer cannot be read, and never whether it is right. */
const GradedQuestion__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type GradedQuestion__SvelteComponent_ = ReturnType<typeof GradedQuestion__SvelteComponent_>;
/*Ωignore_endΩ*/export default GradedQuestion__SvelteComponent_;