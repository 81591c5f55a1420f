///<reference types="svelte" />
;
  import { onMount, untrack } from 'svelte';
  import type { Question } from '../question.ts';
  import type { Shown } from '../shown.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { storageMessages } from '../../messages/storage/index.ts';
  import { ProgressStore } from './progress/progress-store.svelte.ts';
  import { tallied, type Work, workOn } from './progress/progress.ts';
  import ExerciseBox from './ExerciseBox.svelte';
;

  interface Props {
    question: Question;
    shown: Shown;
    locale: Locale;
    label: string;
    /** The id of the element around it. */
    anchor: string;
    /** Where its work is kept. The default is the course's progress. */
    store?: ProgressStore;
  };function $$render() {


  const { question, shown, locale, label, anchor, ...given }: Props = $props();
  const store = untrack(() => given.store) ?? new ProgressStore();

  function onwork(change: (work: Work) => Partial<Work>): void {
    store.change((progress) => {
      const work = workOn(progress, shown.id);
      return {
        ...progress,
        exercises: { ...progress.exercises, [shown.id]: { ...work, ...change(work), at: Date.now() } },
      };
    });
  }

  function onfirst(right: boolean): void {
    const { topic } = shown;
    if (topic) store.change((progress) => tallied(progress, topic, right));
  }

  onMount(() => store.attach());
;
async () => {


 { const $$_xoBesicrexE0C = __sveltets_2_ensureComponent(ExerciseBox); new $$_xoBesicrexE0C({ target: __sveltets_2_any(), props: {           question,shown,locale,label,onwork,onfirst,"work":workOn(store.progress, shown.id),"link":() => new URL(`#${anchor}`, location.href).href,}});}
if(store.problem){ { svelteHTML.createElement("p", {   "class":`fs-notice`,"role":`alert`,});storageMessages[locale][store.problem]; }}
};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** An exercise whose work is kept with the reader's progress. */
const KeptExercise__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type KeptExercise__SvelteComponent_ = ReturnType<typeof KeptExercise__SvelteComponent_>;
/*Ωignore_endΩ*/export default KeptExercise__SvelteComponent_;