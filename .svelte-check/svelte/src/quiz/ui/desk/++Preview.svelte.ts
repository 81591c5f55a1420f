///<reference types="svelte" />
;
  import { SvelteMap } from 'svelte/reactivity';
  import { textIn } from '../../../questions/question.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { playerMessages } from '../../../messages/quiz/player/index.ts';
  import type { Mode } from '../../handout.ts';
  import ExerciseBox from '../../../questions/ui/ExerciseBox.svelte';
  import Markdown from '../../../questions/ui/Markdown.svelte';
  import { NO_WORK, type Work } from '../../../questions/ui/progress/progress.ts';
  import type { Checked } from '../jobs.ts';
  import GradedQuestion from '../player/GradedQuestion.svelte';

;type $$ComponentProps =  { checked: Checked; mode: Mode; locale: Locale };function $$render() {


  const { checked, mode, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const works = new SvelteMap<string, Work>();
  const cards = $derived(
    checked.preview.flatMap((one, i) =>
      one ? [{ ...one, number: i + 1, key: JSON.stringify(one.question) }] : [],
    ),
  );
;
async () => {


if(checked.head){
   { svelteHTML.createElement("h2", {});textIn(checked.head.title, locale); }
  if(checked.head.description){ { const $$_nwodkraM0C = __sveltets_2_ensureComponent(Markdown); new $$_nwodkraM0C({ target: __sveltets_2_any(), props: {   "text":checked.head.description,locale,}});}}
}
   for(let { shown, question, number, key } of __sveltets_2_ensureArray(cards)){key;
  const work = works.get(key) ?? NO_WORK;
  if(mode === 'graded'){
     { const $$_noitseuQdedarG0C = __sveltets_2_ensureComponent(GradedQuestion); new $$_noitseuQdedarG0C({ target: __sveltets_2_any(), props: {        shown,number,locale,"given":work.answers[shown.isa],"onanswer":(answer) => works.set(key, { ...work, answers: { [shown.isa]: answer } }),}});}
  }else{
     { const $$_xoBesicrexE0C = __sveltets_2_ensureComponent(ExerciseBox); new $$_xoBesicrexE0C({ target: __sveltets_2_any(), props: {           question,shown,locale,work,"label":playerMessages[locale].question(number),"onwork":(change) => works.set(key, { ...work, ...change(work) }),"link":() => location.href,}});}
  }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The quiz as one student sees it. What is typed here is not kept. */
const Preview__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Preview__SvelteComponent_ = ReturnType<typeof Preview__SvelteComponent_>;
/*Ωignore_endΩ*/export default Preview__SvelteComponent_;