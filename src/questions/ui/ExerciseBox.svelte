<!-- @component A question that the reader answers, with a verdict, hints one at a time, and then the solution. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import Presentable from '../../notebook/presenter/Presentable.svelte';
  import type { Exercise } from '../grading/exercise.ts';
  import type { Question, Shown } from '../kinds/registry.ts';
  import { textIn } from '../model/question.ts';
  import type { Verdict } from '../model/verdict.ts';
  import { startingAnswer } from './forms.ts';
  import type { Work } from './progress/progress.ts';
  import QuestionCard from './QuestionCard.svelte';
  import type * as Tutor from './tutor.ts';

  interface Props {
    question: Question;
    shown: Shown;
    locale: Locale;
    /** Such as "Exercise 4.2". */
    label: string;
    work: Work;
    onwork: (change: (work: Work) => Partial<Work>) => void;
    /** Called once: for the first answer that is checked, or for giving up before any. */
    onfirst?: (right: boolean) => void;
    /** Its address, for the presenter view's QR code. */
    link: () => string;
  }
  const { question, shown, locale, label, work, onwork, onfirst, link }: Props = $props();
  const text = $derived(messages('answering', locale));
  const { isa } = $derived(shown);
  const answer = $derived(startingAnswer(shown, work.answers[isa]));
  const id = $props.id();

  let tutor: (typeof Tutor & { exercise: Exercise }) | undefined = $state.raw();
  let unavailable = $state(false);
  let verdict: Verdict | undefined = $state.raw();
  let solutionOpen = $state(false);
  let presenting = $state(false);
  let revealed = $state(false);
  const hints = $derived(tutor?.exercise.hints() ?? []);
  const earned = $derived(
    work.best === 1 || work.revealed || (tutor !== undefined && work.hints >= hints.length),
  );
  const wrong = $derived(
    verdict?.status === 'unreadable' ? [verdict.reason.part ?? []].flat() : (verdict?.wrong ?? []),
  );
  const showsSolution = $derived(presenting ? revealed : solutionOpen);

  async function withExercise(act: (exercise: Exercise) => void = () => undefined): Promise<void> {
    try {
      const loaded = await import('./tutor.ts');
      tutor ??= { ...loaded, exercise: await loaded.solve(question) };
    } catch {
      // The network is away. The answer is kept, and the reader can try again.
    }
    unavailable = !tutor;
    if (tutor) act(tutor.exercise);
  }

  function noteFirst(right: boolean): void {
    if (work.attempts === 0 && !work.revealed) onfirst?.(right);
  }

  function check(exercise: Exercise): void {
    if (verdict) return;
    const mark = (verdict = exercise.grade(answer));
    if (mark.status === 'unreadable' || mark.status === 'undecided') return;
    noteFirst(mark.status === 'right');
    onwork(({ attempts, best }) => ({ attempts: attempts + 1, best: Math.max(best, mark.score) }));
    solutionOpen ||= mark.status === 'right';
  }

  function noteRevealed(): void {
    noteFirst(false);
    if (work.best < 1) onwork(() => ({ revealed: true }));
  }

  function help(exercise: Exercise): void {
    if (!earned && work.hints < exercise.hints().length) return onwork((now) => ({ hints: now.hints + 1 }));
    solutionOpen = !solutionOpen;
    noteRevealed();
  }

  function onanswer(next: unknown): void {
    verdict = undefined;
    onwork(({ answers }) => ({ answers: { ...answers, [isa]: next } }));
  }

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    withExercise(check);
  }

  $effect(() => {
    if (!tutor && (presenting || (work.hints > 0 && work.best < 1))) withExercise();
  });
</script>

<Presentable {locale} {link} bind:presenting bind:revealed>
  {#snippet children(present)}
    <div class="box fs-card" role="group" aria-labelledby={id} data-kind={shown.kind}>
      <div class="head fs-row">
        <b {id}>{label}{shown.title ? ` · ${textIn(shown.title, locale)}` : ''}</b>
        {#if shown.difficulty}
          <span
            class="level"
            role="img"
            aria-label={text.difficulty[shown.difficulty]}
            title={text.difficulty[shown.difficulty]}
          >
            {'●'.repeat(shown.difficulty).padEnd(3, '○')}
          </span>
        {/if}
        <span class="state" class:solved={work.best === 1} data-state>
          {work.best === 1 ? `✓ ${text.solved}` : work.attempts > 0 ? text.attempts(work.attempts) : ''}
        </span>
        {@render present()}
      </div>
      <form {onsubmit}>
        <QuestionCard {shown} {locale} {answer} {onanswer} {wrong} />
        <div class="actions fs-screen-only">
          <button class="fs-button primary">{text.check}</button>
          {#if !presenting}
            <button type="button" class="fs-button quiet" onclick={() => withExercise(help)}>
              {solutionOpen
                ? text.hideSolution
                : earned
                  ? text.showSolution
                  : work.hints > 0
                    ? text.nextHint
                    : text.hint}
            </button>
          {/if}
        </div>
      </form>
      <div class="replies" aria-live="polite">
        {#if unavailable}<p class="fs-notice">{text.unavailable}</p>{/if}
        {#if tutor}
          {#if verdict}<div>
              <tutor.Feedback
                {verdict}
                {isa}
                {locale}
                scene={tutor.exercise.scene}
                oncompare={noteRevealed}
              />
            </div>{/if}
          {#each showsSolution || presenting ? [] : hints.slice(0, work.hints) as note, i (i)}
            <div class="hint" data-hint>
              <b>{text.hintNumber(i + 1)}</b>
              <div><tutor.NoteText {note} {isa} {locale} /></div>
            </div>
          {/each}
        {/if}
      </div>
      {#if tutor && showsSolution}<tutor.WorkedSolution
          solution={tutor.exercise.explain()}
          {isa}
          {locale}
        />{/if}
    </div>
  {/snippet}
</Presentable>

<style>
  .box {
    padding: 0.5rem clamp(0.6rem, 2vw, 1.1rem) 0.9rem;
    border-inline-start: 3px solid var(--fs-accent);
    color: var(--fs-text);
    font: 1rem/1.45 var(--fs-font);
    break-inside: avoid;
  }
  .head {
    gap: 0 0.7rem;
    margin-bottom: 0.25rem;
  }
  .head b {
    color: var(--fs-accent);
    font-weight: 650;
  }
  .level,
  .state {
    color: var(--fs-muted);
    font-size: 0.85rem;
  }
  .level {
    font-size: 0.65rem;
    letter-spacing: 0.1em;
  }
  .state {
    flex: 1;
    text-align: end;
  }
  .solved {
    color: var(--fs-good);
    font-weight: 600;
  }
  .actions {
    display: flex;
    gap: 0.5rem;
    margin-top: 0.75rem;
  }
  .replies > * {
    margin-top: 0.7rem;
  }
  .box > :global([data-solution]) {
    margin-top: 0.8rem;
  }
  .hint {
    display: flex;
    gap: 0.6rem;
  }
  .hint b {
    flex: none;
    color: var(--fs-muted);
  }
</style>
