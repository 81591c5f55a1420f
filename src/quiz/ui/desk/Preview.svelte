<!-- @component The quiz as one student sees it. What is typed here is not kept. -->
<script lang="ts">
  import { SvelteMap } from 'svelte/reactivity';
  import { type Locale, messages } from '../../../locales/index.ts';
  import { textIn } from '../../../questions/model/question.ts';
  import type { Mode } from '../../handout.ts';
  import ExerciseBox from '../../../questions/ui/ExerciseBox.svelte';
  import Markdown from '../../../questions/answers/ui/Markdown.svelte';
  import { NO_WORK, type Work } from '../../../questions/ui/progress/progress.ts';
  import type { Checked } from '../jobs.ts';
  import GradedQuestion from '../player/GradedQuestion.svelte';

  const { checked, mode, locale }: { checked: Checked; mode: Mode; locale: Locale } = $props();
  const works = new SvelteMap<string, Work>();
  const cards = $derived(
    checked.preview.flatMap((one, i) =>
      one ? [{ ...one, number: i + 1, key: JSON.stringify(one.question) }] : [],
    ),
  );
</script>

{#if checked.head}
  <h2>{textIn(checked.head.title, locale)}</h2>
  {#if checked.head.description}<Markdown text={checked.head.description} {locale} />{/if}
{/if}
{#each cards as { shown, question, number, key } (key)}
  {@const work = works.get(key) ?? NO_WORK}
  {#if mode === 'graded'}
    <GradedQuestion
      {shown}
      {number}
      {locale}
      given={work.answers[shown.isa]}
      onanswer={(answer) => works.set(key, { ...work, answers: { [shown.isa]: answer } })}
    />
  {:else}
    <ExerciseBox
      {question}
      {shown}
      {locale}
      {work}
      label={messages('player', locale).question(number)}
      onwork={(change) => works.set(key, { ...work, ...change(work) })}
      link={() => location.href}
    />
  {/if}
{/each}

<style>
  h2 {
    font: 600 1.4rem/1.3 var(--fs-serif);
    overflow-wrap: anywhere;
  }
</style>
