<!-- @component A round on the projector: the question beside its count or its histogram, and after the reveal its solution. -->
<script lang="ts">
  import { type Locale, messages } from '../../../locales/index.ts';
  import type { InstructorRound, InstructorView } from '../../protocol.ts';
  import { formOf, startingAnswer } from '../../../questions/ui/forms.ts';
  import QuestionCard from '../../../questions/ui/QuestionCard.svelte';
  import QrCode from '../../../ui/QrCode.svelte';
  import Segments from '../../../ui/Segments.svelte';
  import Board from './Board.svelte';
  import type { InstructorClient } from './instructor.svelte.ts';
  import Histogram from './Histogram.svelte';
  import { questionLabel } from './labels.ts';
  import Walkthrough from './Walkthrough.svelte';

  interface Props {
    client: InstructorClient;
    view: InstructorView;
    round: InstructorRound;
    origin: string;
    locale: Locale;
  }
  const { client, view, round, origin, locale }: Props = $props();
  const { instructor: text, asking } = $derived(messages('classroom', locale));
  const { shown, solution, tally, board } = $derived(round);
  type Tab = keyof typeof text.tabs;

  let chosen: Tab | undefined = $state();
  const tabs: Tab[] = $derived(
    solution ? ['answers', 'solution', ...(solution.scene ? ['datapath' as const] : [])] : [],
  );
  const tab = $derived(chosen ?? (solution && view.live ? 'solution' : 'answers'));
  /** The board tells how good an answer can be, so before the answers are marked it waits to be asked for. */
  let earlyBoard = $state(false);
  const marked = $derived(tally?.groups !== undefined);
</script>

<div class="head fs-row" data-phase={round.phase}>
  <h2>
    {questionLabel(view, round.question, locale)}
    {#if round.asking > 1}<small>{asking(round.asking)}</small>{/if}
  </h2>
  {#if tabs.length > 0}
    <Segments
      label={text.tabsLabel}
      names={text.tabs}
      values={tabs}
      value={tab}
      onchoose={(one) => (chosen = one)}
    />
  {/if}
</div>
{#if solution && tab !== 'answers'}
  <Walkthrough {solution} isa={shown.isa} {locale} datapath={tab === 'datapath'} />
{:else}
  <div class="columns fs-stack">
    <div class="question" data-layout={formOf(shown).layout}>
      <QuestionCard {shown} {locale} answer={startingAnswer(shown)} onanswer={() => undefined} disabled />
    </div>
    <div class="side fs-stack">
      {#if tally}
        <Histogram {tally} {shown} {locale} compared={round.asking > 1} />
        {#if round.ungraded > 0}<p class="fs-notice">{text.ungraded(round.ungraded)}</p>{/if}
      {:else}
        <div class="count">
          <p data-answered={round.answered}><b>{round.answered}</b> {text.answeredOf(view.joined)}</p>
          <progress max={Math.max(view.joined, 1)} value={round.answered} aria-label={text.answered}
          ></progress>
        </div>
      {/if}
      {#if round.late > 0}
        <p class="fs-notice" data-late>
          {text.late(round.late)}
          {#if view.live}
            <button
              type="button"
              class="fs-button quiet"
              onclick={() => client.order({ action: 'count-late', round: round.number })}
            >
              {text.countLate}
            </button>
          {/if}
        </p>
      {/if}
      {#if board && !marked}
        <label class="fs-field"><input type="checkbox" bind:checked={earlyBoard} />{text.showBoard}</label>
      {/if}
      {#if board && (marked || earlyBoard)}
        <Board {board} {locale} names={client.names} />
      {:else if !tally && !view.locked}
        <div class="qr"><QrCode link="{origin}/join/{view.code}" {locale} /></div>
      {/if}
    </div>
  </div>
{/if}

<style>
  .head {
    gap: 0.3rem 1rem;
    justify-content: space-between;
    margin-bottom: 0.6rem;
  }
  small {
    margin-inline-start: 0.5em;
    color: var(--fs-muted);
    font: 1rem var(--fs-font);
  }
  .columns,
  .side {
    gap: 1rem 2.5rem;
    align-content: start;
  }
  /* A lone blank tells the room nothing, and nor does help with a form that cannot be used here. */
  .question[data-layout='blank'] :global(.fs-form),
  .question :global(:is(.fs-screen-only, .fs-form button)) {
    display: none;
  }
  .count p {
    color: var(--fs-muted);
    font-size: 1.4rem;
  }
  .count b {
    color: var(--fs-text);
    font: 600 5rem/1 var(--fs-serif);
    font-variant-numeric: tabular-nums;
  }
  progress {
    width: 100%;
    height: 1.6rem;
    accent-color: var(--fs-accent);
  }
  .qr {
    width: 11rem;
    margin-top: 1rem;
    justify-self: end;
  }
  @media (min-width: 900px) {
    .columns {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
    .columns:has([data-layout='wide-table']) {
      grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
    }
    .question:not([data-layout='wide-table'], [data-layout='table']) {
      zoom: 1.25;
    }
  }
</style>
