///<reference types="svelte" />
;
  import { onMount, untrack } from 'svelte';
  import { textIn } from '../../../questions/question.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { playerMessages } from '../../../messages/quiz/player/index.ts';
  import { deal, type Handout } from '../../handout.ts';
  import { familyFor } from '../../quiz.ts';
  import { fileStem, submissionText } from '../../submit.ts';
  import { download } from '../../../ui/download.ts';
  import { FAMILY_NAMES } from '../names.ts';
  import GradedQuestion from './GradedQuestion.svelte';
  import type { SignedInStudent } from './kept.ts';
  import SignIn from './SignIn.svelte';
  import { Attempt } from './attempt.svelte.ts';
  import { type Standing, standingOf } from './standing.ts';

;type $$ComponentProps =  { handout: Handout; locale: Locale };function $$render() {


  const { handout, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(playerMessages[locale]);
  const attempt = new Attempt(untrack(() => handout.version));
  const { student, answers } = $derived(attempt);
  const questions = $derived(student ? deal(handout, student.id, student.isa).map(({ shown }) => shown) : []);
  const given = (id: string): unknown => (Object.hasOwn(answers, id) ? answers[id] : undefined);
  const states = $derived(questions.map((shown) => standingOf(shown, given(shown.id)).state));
  const numbersOf = (state: Standing['state']): number[] =>
    states.flatMap((one, i) => (one === state ? [i + 1] : []));

  let changing = $state(false);
  let saved: { file: string; work: string } | undefined = $state();
  const work = $derived(JSON.stringify([student, answers]));

  function onstart(chosen: SignedInStudent): void {
    attempt.begin(chosen);
    changing = false;
  }

  function save({ id, name, isa }: SignedInStudent): void {
    const quiz = { title: textIn(handout.title, locale), version: handout.version };
    saved = { file: `${fileStem(quiz.title)}-${fileStem(id)}.json`, work };
    const savedAt = new Date().toISOString();
    download(
      saved.file,
      submissionText({ quiz, student: { id, name }, isa: familyFor(handout, isa), savedAt, answers }),
    );
  }

  function erase(): void {
    if (!confirm(text.confirmFinish)) return;
    attempt.erase();
    saved = undefined;
  }

  onMount(() => attempt.attach());
;
async () => {


 { svelteHTML.createElement("svelte:window", {   "onbeforeunload":(event) => attempt.unsaved && saved?.work !== work && event.preventDefault(),});}

if(!student || changing){
   { const $$_nIngiS0C = __sveltets_2_ensureComponent(SignIn); new $$_nIngiS0C({ target: __sveltets_2_any(), props: {      "families":handout.families,"known":student,locale,onstart,}});}
}else{
   { svelteHTML.createElement("div", { "class":`row`,});
     { svelteHTML.createElement("b", {});
      [student.id, student.name, handout.families.length > 1 && FAMILY_NAMES[student.isa]]
        .filter(Boolean)
        .join(' · ');
     }
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => (changing = true),});text.change; }
   }
  if(attempt.unsaved){ { svelteHTML.createElement("p", {   "class":`fs-notice bad`,"role":`alert`,});text.notKept; }}else{ { svelteHTML.createElement("p", { "class":`aside`,});
      text.kept;
     }}
      for(let shown of __sveltets_2_ensureArray(questions)){let i = 1;shown.id;
     { const $$_noitseuQdedarG0C = __sveltets_2_ensureComponent(GradedQuestion); new $$_noitseuQdedarG0C({ target: __sveltets_2_any(), props: {         shown,locale,"number":i + 1,"given":given(shown.id),"onanswer":(answer) => attempt.answer(shown.id, answer),}});}
  }
   { svelteHTML.createElement("p", {});
     { svelteHTML.createElement("b", {});text.answered(states.length - numbersOf('unanswered').length, states.length); }
       for(let state of __sveltets_2_ensureArray((['unanswered', 'unreadable'] as const))){state;
      if(states.includes(state)){ { svelteHTML.createElement("br", {});}text[state](numbersOf(state).join(', '));}
    }
   }
   { svelteHTML.createElement("div", { "class":`row`,});
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button primary`,"onclick":() => save(student),});text.save; }
    if(saved){ { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":erase,});text.finish; }}
   }
   { svelteHTML.createElement("div", { "role":`status`,});
    if(saved){
       { svelteHTML.createElement("p", {  "class":`fs-notice`,});saved.work === work;
        saved.work === work ? text.saved(saved.file) : text.changedSince;
       }
    }
   }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A quiz with no feedback, whose answers are saved to a file for the instructor. */
const GradedQuiz__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type GradedQuiz__SvelteComponent_ = ReturnType<typeof GradedQuiz__SvelteComponent_>;
/*Ωignore_endΩ*/export default GradedQuiz__SvelteComponent_;