<!-- @component A quiz with no feedback, whose answers are saved to a file for the instructor. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import { textIn } from '../../../questions/model/question.ts';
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

  const { handout, locale }: { handout: Handout; locale: Locale } = $props();
  const text = $derived(messages('player', locale));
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
</script>

<svelte:window
  onbeforeunload={(event) => attempt.unsaved && saved?.work !== work && event.preventDefault()}
/>

{#if !student || changing}
  <SignIn families={handout.families} known={student} {locale} {onstart} />
{:else}
  <div class="row fs-row">
    <b>
      {[student.id, student.name, handout.families.length > 1 && FAMILY_NAMES[student.isa]]
        .filter(Boolean)
        .join(' · ')}
    </b>
    <button type="button" class="fs-button quiet" onclick={() => (changing = true)}>{text.change}</button>
  </div>
  {#if attempt.unsaved}<p class="fs-notice bad" role="alert">{text.notKept}</p>{:else}<p class="aside">
      {text.kept}
    </p>{/if}
  {#each questions as shown, i (shown.id)}
    <GradedQuestion
      {shown}
      {locale}
      number={i + 1}
      given={given(shown.id)}
      onanswer={(answer) => attempt.answer(shown.id, answer)}
    />
  {/each}
  <p>
    <b>{text.answered(states.length - numbersOf('unanswered').length, states.length)}</b>
    {#each ['unanswered', 'unreadable'] as const as state (state)}
      {#if states.includes(state)}<br />{text[state](numbersOf(state).join(', '))}{/if}
    {/each}
  </p>
  <div class="row fs-row">
    <button type="button" class="fs-button primary" onclick={() => save(student)}>{text.save}</button>
    {#if saved}<button type="button" class="fs-button quiet" onclick={erase}>{text.finish}</button>{/if}
  </div>
  <div role="status">
    {#if saved}
      <p class="fs-notice" class:good={saved.work === work}>
        {saved.work === work ? text.saved(saved.file) : text.changedSince}
      </p>
    {/if}
  </div>
{/if}

<style>
  .row {
    gap: 0.5rem;
    overflow-wrap: anywhere;
  }
  .aside {
    margin-top: -0.8rem;
    color: var(--fs-muted);
    font-size: 0.92rem;
  }
</style>
