<!-- @component The question of the moment on a phone: its form, what became of the answer, and after the reveal the solution. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import type { StudentRound } from '../../protocol.ts';
  import { textIn } from '../../../questions/model/question.ts';
  import type { Verdict } from '../../../questions/model/verdict.ts';
  import { startingAnswer } from '../../../questions/ui/forms.ts';
  import QuestionCard from '../../../questions/ui/QuestionCard.svelte';
  import type { Phone } from './phone-state.svelte.ts';

  const { phone, round, locale }: { phone: Phone; round: StudentRound; locale: Locale } = $props();
  const { phone: text, refusals, asking } = $derived(messages('classroom', locale));
  const { shown, number, solution } = $derived(round);
  const tutor = import('../../../questions/ui/tutor.ts');

  const open = $derived(round.phase === 'open');
  const waiting = $derived(phone.waiting(number));
  const standing = $derived(phone.standing(number));
  const failure = $derived(phone.failure?.round === number ? phone.failure : undefined);
  const draft = $derived(phone.seat.draft?.question === shown.id ? phone.seat.draft : undefined);
  const given = $derived(
    open ? (draft ?? waiting ?? standing) : (round.counted ?? waiting ?? standing ?? draft),
  );
  const answer = $derived(startingAnswer(shown, given?.answer));
  const changed = $derived(open && JSON.stringify(answer) !== JSON.stringify((waiting ?? standing)?.answer));
  const verdict: Verdict | undefined = $derived(
    failure?.reason
      ? { status: 'unreadable', reason: failure.reason }
      : waiting && open
        ? undefined
        : round.verdict,
  );

  const status = $derived.by((): keyof typeof text.statuses => {
    if (waiting) return failure ? 'held' : 'sending';
    if (!standing) return open ? 'unanswered' : 'missed';
    if (standing.late) return 'late';
    if (changed) return 'changed';
    return open ? 'saved' : 'counted';
  });

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    // A delay slot with nothing picked is a blank, and not a malformed answer.
    if (open) phone.send(number, answer === -1 ? null : answer);
  }

  let heading: HTMLElement;
  onMount(() => heading.focus());
</script>

<div class="head">
  <h2 bind:this={heading} tabindex="-1">
    {shown.title ? textIn(shown.title, locale) : messages('kinds', locale)[shown.kind].name}
    {#if round.asking > 1}<small>{asking(round.asking)}</small>{/if}
  </h2>
  <span role="status" class:open data-phase={round.phase}>{text.phases[round.phase]}</span>
</div>
<form {onsubmit}>
  <QuestionCard
    {shown}
    {locale}
    {answer}
    disabled={!open}
    onanswer={(next) => phone.draft(shown.id, next)}
    wrong={verdict && 'wrong' in verdict ? verdict.wrong : []}
  />
  {#if open}<button class="fs-button" class:primary={changed}>
      {standing ? text.sendAgain : text.send}
    </button>{/if}
</form>
<div class="replies" aria-live="polite">
  {#if !solution || status !== 'counted'}
    <p
      class:fs-notice={status !== 'unanswered'}
      class:good={!verdict && (status === 'saved' || status === 'counted')}
      data-status={status}
    >
      {text.statuses[status]}
    </p>
  {/if}
  {#if failure && !waiting && !failure.reason}<p class="fs-notice bad">{refusals[failure.refused]}</p>{/if}
  {#await tutor then { Feedback, WorkedSolution }}
    {#if verdict}<div><Feedback {verdict} isa={shown.isa} {locale} scene={solution?.scene} /></div>{/if}
    {#if solution}<WorkedSolution {solution} isa={shown.isa} {locale} />{/if}
  {:catch}
    {#if verdict || solution}<p class="fs-notice bad">{messages('presenter', locale).unavailable}</p>{/if}
  {/await}
</div>

<style>
  .head {
    display: flex;
    gap: 0.5rem;
    align-items: baseline;
    justify-content: space-between;
    margin-bottom: 0.5rem;
  }
  h2 {
    outline: 0;
    color: var(--fs-accent);
    font-size: 1.1rem;
    overflow-wrap: anywhere;
  }
  small {
    color: var(--fs-muted);
    font-weight: 400;
    white-space: nowrap;
  }
  .head span {
    flex: none;
    padding: 0.05rem 0.6rem;
    border: 1px solid;
    border-radius: 1rem;
    color: var(--fs-muted);
    font-size: 0.85rem;
    font-weight: 600;
  }
  .head .open {
    color: var(--fs-good);
  }
  button {
    width: 100%;
    min-height: 3rem;
    margin-top: 1rem;
    font-size: 1.1rem;
  }
  .replies > :global(*) {
    margin-top: 0.75rem;
  }
  [data-status='unanswered'] {
    color: var(--fs-muted);
    font-size: 0.92rem;
  }
</style>
