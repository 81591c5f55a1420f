<!-- @component A quiz with feedback, hints and solutions. Its work is kept apart from the course's progress. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import type { Family } from '../../../questions/model/question.ts';
  import { rounded } from '../../gradebook.ts';
  import { deal, type Handout } from '../../handout.ts';
  import KeptExercise from '../../../questions/ui/KeptExercise.svelte';
  import { ProgressStore } from '../../../questions/ui/progress/progress-store.svelte.ts';
  import { workOn } from '../../../questions/ui/progress/progress.ts';
  import { watchPreference } from '../../../notebook/storage/preferences.ts';
  import { practiceSlot, roundSlot } from './kept.ts';

  interface Props {
    handout: Handout;
    locale: Locale;
    /** Without one, it follows the site's switch. */
    family?: Family;
  }
  const { handout, locale, family }: Props = $props();
  const text = $derived(messages('player', locale));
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
</script>

<div class="questions fs-stack" tabindex="-1" bind:this={top}>
  {#each cards as { shown, question, anchor }, i (`${shown.id} ${shown.isa}`)}
    {#if question}
      <div id={anchor}>
        <KeptExercise {question} {shown} {locale} {anchor} {store} label={text.question(i + 1)} />
      </div>
    {/if}
  {/each}
  <div class="end">
    <b role="status">
      {text.score(
        total((id) => workOn(store.progress, id).best),
        total(() => 1),
      )}
    </b>
    {#if handout.items.some(({ variants }) => variants.length > 1)}
      <button type="button" class="fs-button" onclick={another}>{text.another}</button>
    {/if}
  </div>
</div>

<style>
  .questions {
    gap: 1.2rem;
    outline: 0;
    font-family: var(--fs-font);
  }
  .end {
    display: flex;
    gap: 1rem;
    align-items: center;
  }
</style>
