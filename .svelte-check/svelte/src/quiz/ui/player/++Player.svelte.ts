///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import { type Family, textIn } from '../../../questions/question.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { playerMessages } from '../../../messages/quiz/player/index.ts';
  import type { Handout } from '../../handout.ts';
  import Markdown from '../../../questions/ui/Markdown.svelte';
  import Segments from '../../../ui/Segments.svelte';
  import { FAMILY_NAMES, LANGUAGE_NAMES } from '../names.ts';
  import GradedQuiz from './GradedQuiz.svelte';
  import PracticeQuiz from './PracticeQuiz.svelte';

;type $$ComponentProps =  { handout: Handout; language: Locale };function $$render() {


  const { handout, language }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  let locale = $state(untrack(() => language));
  let family: Family = $state(untrack(() => handout.families[0]));
  const text = $derived(playerMessages[locale]);

  $effect(() => void (document.documentElement.lang = locale));
;
async () => {


 { svelteHTML.createElement("main", {});
   { svelteHTML.createElement("div", { "class":`choices`,});
    if(handout.mode === 'practice' && handout.families.length > 1){
       { const $$_stnemgeS2C = __sveltets_2_ensureComponent(Segments); new $$_stnemgeS2C({ target: __sveltets_2_any(), props: {        "label":text.isa,"names":FAMILY_NAMES,"value":family,"onchoose":(name) => (family = name),}});}
    }
     { const $$_stnemgeS2C = __sveltets_2_ensureComponent(Segments); new $$_stnemgeS2C({ target: __sveltets_2_any(), props: {         "label":text.language,"names":LANGUAGE_NAMES,"value":locale,"onchoose":(name) => (locale = name),}});}
   }
   { svelteHTML.createElement("h1", {});textIn(handout.title, locale); }
  if(handout.description){ { const $$_nwodkraM1C = __sveltets_2_ensureComponent(Markdown); new $$_nwodkraM1C({ target: __sveltets_2_any(), props: {   "text":handout.description,locale,}});}}
  if(handout.mode === 'graded'){
     { const $$_ziuQdedarG1C = __sveltets_2_ensureComponent(GradedQuiz); new $$_ziuQdedarG1C({ target: __sveltets_2_any(), props: {  handout,locale,}});}
  }else{
     { const $$_ziuQecitcarP1C = __sveltets_2_ensureComponent(PracticeQuiz); new $$_ziuQecitcarP1C({ target: __sveltets_2_any(), props: {   handout,locale,family,}});}
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The whole page of a quiz that was handed out as a file. */
const Player__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Player__SvelteComponent_ = ReturnType<typeof Player__SvelteComponent_>;
/*Ωignore_endΩ*/export default Player__SvelteComponent_;