<!-- @component A question of a graded quiz. It says when an answer cannot be read, and never whether it is right. -->
<script lang="ts">
  import { describeDiagnostic } from '../../../locales/describe/diagnostic.ts';
  import { type Locale, messages } from '../../../locales/index.ts';
  import Remarks from '../../../notebook/editor/Remarks.svelte';
  import Markdown from '../../../questions/answers/ui/Markdown.svelte';
  import type { Shown } from '../../../questions/kinds/registry.ts';
  import { textIn } from '../../../questions/model/question.ts';
  import { startingAnswer } from '../../../questions/ui/forms.ts';
  import QuestionCard from '../../../questions/ui/QuestionCard.svelte';
  import { bundledSolver } from '../../../questions/ui/solvers.ts';
  import { describeUnreadable } from '../../../questions/wording/describe.ts';
  import { standingOf } from './standing.ts';

  interface Props {
    shown: Shown;
    number: number;
    locale: Locale;
    /** Undefined until the student touches the question. */
    given: unknown;
    onanswer: (answer: unknown) => void;
  }
  const { shown, number, locale, given, onanswer }: Props = $props();
  const text = $derived(messages('player', locale));
  const answer = $derived(startingAnswer(shown, given));
  const standing = $derived(standingOf(shown, given));
  /** An untouched form that can be read, such as one with no nops, is an answer too if the student says so. */
  const canStand = $derived(
    bundledSolver(shown.kind).gives !== 'code' &&
      standingOf(shown, startingAnswer(shown)).state === 'answered',
  );
  const id = $props.id();
  let within = $state(false);
</script>

<section
  class="fs-card"
  aria-labelledby={id}
  data-question={shown.id}
  data-standing={standing.state}
  onfocusin={() => (within = true)}
  onfocusout={() => (within = false)}
>
  <div class="head">
    <h2 {id}>{text.question(number)}{shown.title ? ` · ${textIn(shown.title, locale)}` : ''}</h2>
    <span>{messages('sheet', locale).points(shown.points)}</span>
  </div>
  <QuestionCard {shown} {locale} {answer} {onanswer} />
  <div class="foot">
    <div role="status">
      {#if standing.state === 'unreadable'}
        {@const { reason } = standing}
        {#if reason.code === 'assembly'}
          <Remarks
            {locale}
            remarks={reason.diagnostics.map((one) => ({
              ...one,
              file: undefined,
              message: describeDiagnostic(one, locale),
            }))}
          />
        {:else if !(within && reason.code === 'empty')}
          <div class="fs-notice"><Markdown text={describeUnreadable(reason, locale)} {locale} /></div>
        {/if}
      {/if}
    </div>
    <button
      type="button"
      class="fs-button quiet"
      style:visibility={given === undefined && !canStand ? 'hidden' : undefined}
      onclick={() => onanswer(given === undefined ? answer : undefined)}
    >
      {given === undefined ? text.leaveEmpty : text.clear}
    </button>
  </div>
</section>

<style>
  section {
    padding: 0.7rem clamp(0.6rem, 2vw, 1.1rem) 0.4rem;
    border-inline-start: 3px solid var(--fs-faint);
    font-family: var(--fs-font);
  }
  [data-standing='answered'] {
    border-inline-start-color: var(--fs-accent);
  }
  .head,
  .foot {
    display: flex;
    gap: 0.2rem 0.7rem;
    align-items: baseline;
    justify-content: space-between;
  }
  .head {
    margin-bottom: 0.4rem;
  }
  .foot {
    flex-wrap: wrap;
    margin-top: 0.3rem;
  }
  h2 {
    color: var(--fs-accent);
    font-size: 1rem;
    font-weight: 650;
    overflow-wrap: anywhere;
  }
  .head span {
    flex: none;
    color: var(--fs-muted);
    font-size: 0.85rem;
  }
</style>
