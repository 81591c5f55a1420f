<!-- @component The whole page of a quiz that was handed out as a file. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import { type Family, textIn } from '../../../questions/model/question.ts';
  import type { Handout } from '../../handout.ts';
  import Markdown from '../../../questions/answers/ui/Markdown.svelte';
  import Segments from '../../../ui/Segments.svelte';
  import { FAMILY_NAMES, LANGUAGE_NAMES } from '../names.ts';
  import GradedQuiz from './GradedQuiz.svelte';
  import PracticeQuiz from './PracticeQuiz.svelte';

  const { handout, language }: { handout: Handout; language: Locale } = $props();
  let locale = $state(untrack(() => language));
  let family: Family = $state(untrack(() => handout.families[0]));
  const text = $derived(messages('player', locale));

  $effect(() => void (document.documentElement.lang = locale));
</script>

<main class="fs-stack">
  <div class="choices">
    {#if handout.mode === 'practice' && handout.families.length > 1}
      <Segments label={text.isa} names={FAMILY_NAMES} value={family} onchoose={(name) => (family = name)} />
    {/if}
    <Segments
      label={text.language}
      names={LANGUAGE_NAMES}
      value={locale}
      onchoose={(name) => (locale = name)}
    />
  </div>
  <h1>{textIn(handout.title, locale)}</h1>
  {#if handout.description}<Markdown text={handout.description} {locale} />{/if}
  {#if handout.mode === 'graded'}
    <GradedQuiz {handout} {locale} />
  {:else}
    <PracticeQuiz {handout} {locale} {family} />
  {/if}
</main>

<style>
  :global(*) {
    box-sizing: border-box;
    margin: 0;
  }
  :global(body) {
    background: var(--fs-surface);
    color: var(--fs-text);
    font: 1rem/1.5 var(--fs-font);
  }
  main {
    gap: 1rem;
    max-width: 56rem;
    margin-inline: auto;
    padding: 0.8rem clamp(0.6rem, 3vw, 2rem) 4rem;
  }
  .choices {
    display: flex;
    gap: 0.5rem;
    justify-content: end;
  }
  h1 {
    font: 600 clamp(1.6rem, 1.2rem + 2vw, 2.4rem) / 1.2 var(--fs-serif);
    overflow-wrap: anywhere;
  }
</style>
