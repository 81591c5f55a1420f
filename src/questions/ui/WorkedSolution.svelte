<!-- @component The answer, the steps that account for it, and the run's diagram. -->
<script lang="ts">
  import type { IsaName } from '../../../sim-core/isa/instruction.ts';
  import { type Locale, messages } from '../../locales/index.ts';
  import type { Note } from '../model/notes.ts';
  import type { Solution } from '../model/verdict.ts';
  import NoteText from './NoteText.svelte';
  import SceneDiagram from './SceneDiagram.svelte';

  const { solution, isa, locale }: { solution: Solution; isa: IsaName; locale: Locale } = $props();
  const text = $derived(messages('answering', locale));
  const LEADS: readonly Note['code'][] = ['baseline', 'this-design', 'as-written', 'best-order', 'listing'];
</script>

<div class="solution fs-stack" data-solution>
  <p>
    <b>{text.solution}</b>
    <span translate="no">{solution.headline}</span>
  </p>
  <ul>
    {#each solution.steps as note, i (i)}
      <li class:lead={LEADS.includes(note.code)} class:remark={note.code === 'authored'}>
        <NoteText {note} {isa} {locale} />
      </li>
    {/each}
  </ul>
  {#if solution.scene}<SceneDiagram
      scene={solution.scene}
      cycle={solution.cycle}
      {locale}
      title={text.theRun}
    />{/if}
</div>

<style>
  .solution {
    gap: 0.5rem;
    padding-top: 0.7rem;
    border-top: 1px solid var(--fs-line);
  }
  p,
  ul {
    margin: 0;
  }
  ul {
    padding-inline-start: 1.2rem;
  }
  li + li {
    margin-top: 0.2rem;
  }
  .lead {
    margin-inline-start: -1.2rem;
  }
  .lead,
  .remark {
    list-style: none;
  }
</style>
