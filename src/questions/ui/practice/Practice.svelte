<!-- @component Endless generated questions. With no topic chosen, it favours those that the reader got wrong. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import { watchPreference } from '../../../notebook/storage/preferences.ts';
  import { generate, GENERATED_TOPICS, type GeneratedTopic } from '../../generators/generate.ts';
  import { Exercise } from '../../grading/exercise.ts';
  import type { Difficulty, Family } from '../../model/question.ts';
  import ExerciseBox from '../ExerciseBox.svelte';
  import { ProgressStore } from '../progress/progress-store.svelte.ts';
  import { NO_WORK, tallied } from '../progress/progress.ts';
  import { bundledSolver } from '../solvers.ts';
  import '../tutor.ts';
  import { type Draw, drawIn, fragmentOf } from './order.ts';
  import { pickTopic } from './pick-topic.ts';

  const { locale }: { locale: Locale } = $props();
  const text = $derived(messages('answering', locale));
  const names = $derived(messages('exercises', locale).topics);
  const store = new ProgressStore();
  const DIFFICULTIES = [1, 2, 3] as const;

  let topic: GeneratedTopic | '' = $state('');
  let difficulty: Difficulty = $state(1);
  let family: Family = $state('mips');
  let draw: Draw | undefined = $state.raw();
  let skip: HTMLElement;
  let work = $state.raw(NO_WORK);
  const exercise = $derived.by(() => {
    const question = draw && generate({ ...draw, family });
    return question && new Exercise(bundledSolver(question.kind), question);
  });

  function show(drawn: Draw): void {
    [draw, work, difficulty] = [drawn, NO_WORK, drawn.difficulty];
    history.replaceState(null, '', fragmentOf(drawn));
  }

  function another(): void {
    const seed = Math.floor(Math.random() * 2 ** 32).toString(36);
    show({ topic: topic || pickTopic(GENERATED_TOPICS, store.progress, Math.random()), difficulty, seed });
  }

  /** The button that was pressed goes with the solution, which may have been several screens long. */
  function next(): void {
    another();
    skip.focus({ preventScroll: true });
    skip.parentElement?.scrollIntoView();
  }

  function followLink(): void {
    const named = drawIn(location.hash);
    if (named) show(named);
    else if (!draw) another();
  }

  onMount(() => store.attach());
  onMount(() => watchPreference('isa', (isa) => (family = isa)));
  onMount(followLink);
</script>

<svelte:window onhashchange={followLink} />

<div class="practice fs-stack">
  <div class="choices fs-wrap">
    <label class="fs-field">
      {text.practice.topic}
      <select class="fs-select" bind:value={topic} disabled={!draw} onchange={another}>
        <option value="">{text.practice.mixed}</option>
        {#each GENERATED_TOPICS as name (name)}<option value={name}>{names[name]}</option>{/each}
      </select>
    </label>
    <label class="fs-field">
      {text.practice.difficulty}
      <select class="fs-select" bind:value={difficulty} disabled={!draw} onchange={another}>
        {#each DIFFICULTIES as level (level)}<option value={level}>{text.difficulty[level]}</option>{/each}
      </select>
    </label>
    <button type="button" class="fs-button" bind:this={skip} onclick={another}>
      {text.practice.another}
    </button>
  </div>
  {#if store.problem}<p class="fs-notice" role="alert">{messages('storage', locale)[store.problem]}</p>{/if}
  <div class="question">
    {#if draw && exercise}
      {@const drawn = draw.topic}
      {#key exercise}
        <ExerciseBox
          question={exercise.question}
          shown={exercise.present()}
          label={names[drawn]}
          {locale}
          {work}
          onwork={(change) => (work = { ...work, ...change(work) })}
          onfirst={(right) => store.change((progress) => tallied(progress, drawn, right))}
          link={() => location.href}
        />
      {/key}
      {#if work.best === 1 || work.revealed}
        <button type="button" class="fs-button primary next" onclick={next}>{text.practice.next}</button>
      {/if}
    {/if}
  </div>
  <table>
    <caption>{text.practice.record}</caption>
    <thead>
      <tr>
        <th scope="col">{text.practice.topic}</th><th scope="col">{text.practice.right}</th><th scope="col">
          {text.practice.wrong}
        </th>
      </tr>
    </thead>
    <tbody>
      {#each GENERATED_TOPICS as name (name)}
        {@const tally = store.progress.topics[name]}
        <tr><th scope="row">{names[name]}</th><td>{tally?.right ?? 0}</td><td>{tally?.wrong ?? 0}</td></tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  .practice {
    gap: 1rem;
    font: 1rem/1.45 var(--fs-font);
  }
  .choices {
    gap: 0.5rem 1.25rem;
  }
  .question {
    min-height: 22rem;
  }
  .next {
    margin-top: 0.75rem;
  }
  table {
    justify-self: start;
    border-collapse: collapse;
  }
  caption {
    font-weight: 600;
    text-align: start;
  }
  th,
  td {
    padding: 0.2rem 0 0.2rem 2rem;
    border-bottom: 1px solid var(--fs-line);
    font-weight: 400;
    text-align: end;
  }
  th:first-child {
    padding-inline-start: 0;
    text-align: start;
  }
  thead {
    color: var(--fs-muted);
    font-size: 0.88rem;
  }
</style>
