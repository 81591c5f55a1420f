///<reference types="svelte" />
;
  import { onMount, untrack } from 'svelte';
  import type { Family } from '../../../questions/question.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { playerMessages } from '../../../messages/quiz/player/index.ts';
  import { rounded } from '../../gradebook.ts';
  import { deal, type Handout } from '../../handout.ts';
  import KeptExercise from '../../../questions/ui/KeptExercise.svelte';
  import { ProgressStore } from '../../../questions/ui/progress/progress-store.svelte.ts';
  import { workOn } from '../../../questions/ui/progress/progress.ts';
  import { watchPreference } from '../../../notebook/storage/preferences.ts';
  import { practiceSlot, roundSlot } from './kept.ts';
;

  interface Props {
    handout: Handout;
    locale: Locale;
    /** Without one, it follows the site's switch. */
    family?: Family;
  };function $$render() {


  const { handout, locale, family }: Props = $props();
  const text = $derived(playerMessages[locale]);
  const { version } = untrack(() => handout);
  const store = new ProgressStore(practiceSlot(version));
  const rounds = roundSlot(version);

  let round = $state(0);
  let preferred: Family | undefined = $state();
  let top: HTMLElement;
  // Work on one variant is no work on another, so each is kept under its own id.
  const cards = $derived(
    deal(handout, round, family ?? preferred).map(({ shown, question, variant }) => ({
      question,
      anchor: `question-${shown.id}`,
      shown: { ...shown, id: `${shown.id}/${variant}` },
    })),
  );
  const total = (share: (id: string) => number): number =>
    rounded(cards.reduce((sum, { shown }) => sum + shown.points * share(shown.id), 0));

  function another(): void {
    rounds.write(++round);
    top.focus();
  }

  onMount(() => {
    round = rounds.read().value ?? 0;
    return family ? undefined : watchPreference('isa', (chosen) => (preferred = chosen));
  });
;
async () => {


 { const $$_div0 = svelteHTML.createElement("div", {    "class":`questions`,"tabindex":-1,});top = $$_div0;
      for(let { shown, question, anchor } of __sveltets_2_ensureArray(cards)){let i = 1;`${shown.id} ${shown.isa}`;
    if(question){
       { svelteHTML.createElement("div", { "id":anchor,});
         { const $$_esicrexEtpeK2C = __sveltets_2_ensureComponent(KeptExercise); new $$_esicrexEtpeK2C({ target: __sveltets_2_any(), props: {       question,shown,locale,anchor,store,"label":text.question(i + 1),}});}
       }
    }
  }
   { svelteHTML.createElement("div", { "class":`end`,});
     { svelteHTML.createElement("b", { "role":`status`,});
      text.score(
        total((id) => workOn(store.progress, id).best),
        total(() => 1),
      );
     }
    if(handout.items.some(({ variants }) => variants.length > 1)){
       { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":another,});text.another; }
    }
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A quiz with feedback, hints and solutions. Its work is kept apart from the course's progress. */
const PracticeQuiz__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type PracticeQuiz__SvelteComponent_ = ReturnType<typeof PracticeQuiz__SvelteComponent_>;
/*Ωignore_endΩ*/export default PracticeQuiz__SvelteComponent_;