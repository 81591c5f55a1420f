<!-- @component An exercise whose work is kept with the reader's progress. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { type Locale, messages } from '../../locales/index.ts';
  import type { Question, Shown } from '../kinds/registry.ts';
  import ExerciseBox from './ExerciseBox.svelte';
  import { ProgressStore } from './progress/progress-store.svelte.ts';
  import { tallied, type Work, workOn } from './progress/progress.ts';

  interface Props {
    question: Question;
    shown: Shown;
    locale: Locale;
    label: string;
    /** The id of the element around it. */
    anchor: string;
    /** Where its work is kept. The default is the course's progress. */
    store?: ProgressStore;
  }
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
</script>

<ExerciseBox
  {question}
  {shown}
  {locale}
  {label}
  {onwork}
  {onfirst}
  work={workOn(store.progress, shown.id)}
  link={() => new URL(`#${anchor}`, location.href).href}
/>
{#if store.problem}<p class="fs-notice" role="alert">{messages('storage', locale)[store.problem]}</p>{/if}
