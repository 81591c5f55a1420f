<!-- @component What became of an answer, with the misconception that would give it. -->
<script lang="ts">
  import type { IsaName } from '../../../sim-core/isa/instruction.ts';
  import { describeDiagnostic } from '../../locales/describe/diagnostic.ts';
  import { type Locale, messages } from '../../locales/index.ts';
  import { describeMisconception, describeUnreadable } from '../wording/describe.ts';
  import type { Scene, Verdict } from '../model/verdict.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import NoteText from './NoteText.svelte';
  import SceneDiagram from './SceneDiagram.svelte';

  interface Props {
    verdict: Verdict;
    isa: IsaName;
    locale: Locale;
    /** The question's own run. Setting it beside the reader's gives the answer away, which `oncompare` reports. */
    scene?: Scene;
    oncompare?: () => void;
  }
  const { verdict, isa, locale, scene, oncompare }: Props = $props();
  const text = $derived(messages('answering', locale));
  const TONES = { right: 'good', wrong: 'bad', partial: '', undecided: '', unreadable: '' };

  let opened: { verdict: Verdict; mistaken?: Scene } | undefined = $state.raw();
  const open = $derived(opened?.verdict === verdict ? opened : undefined);

  function toggle(mistaken?: Scene): void {
    opened = open && open.mistaken === mistaken ? undefined : { verdict, mistaken };
    if (mistaken) oncompare?.();
  }
</script>

<div class="fs-notice {TONES[verdict.status]} fs-stack" data-verdict={verdict.status}>
  {#if verdict.status === 'unreadable'}
    <p><Sentence text={describeUnreadable(verdict.reason, locale)} /></p>
    {#each verdict.reason.code === 'assembly' ? verdict.reason.diagnostics : [] as diagnostic, i (i)}
      <p>
        {text.onLine(diagnostic.line, diagnostic.column)}<Sentence
          text={describeDiagnostic(diagnostic, locale)}
        />
      </p>
    {/each}
    <p>{text.noAttempt}</p>
  {:else}
    <p>
      <b>
        {verdict.status === 'partial' ? text.partial(Math.floor(100 * verdict.score)) : text[verdict.status]}
      </b>
    </p>
    {#each verdict.feedback as note, i (i)}<div><NoteText {note} {isa} {locale} /></div>{/each}
    {#if verdict.status === 'undecided'}<p>{text.noAttempt}</p>{/if}
    {#each verdict.misconceptions as misconception, i (i)}
      <p data-misconception={misconception.code}>
        {i === 0 ? '' : text.or}<Sentence text={describeMisconception(misconception, locale)} />
        {#if misconception.scene && scene}
          <button
            type="button"
            class="fs-button quiet"
            aria-expanded={open?.mistaken === misconception.scene}
            onclick={() => toggle(misconception.scene)}
          >
            {text.compare}
          </button>
        {/if}
      </p>
    {/each}
    {#if verdict.scene}
      <p>
        <button
          type="button"
          class="fs-button quiet"
          aria-expanded={!!open && !open.mistaken}
          onclick={() => toggle()}
        >
          {text.showMine}
        </button>
      </p>
    {/if}
  {/if}
</div>
{#if open && verdict.status !== 'unreadable'}
  <div class="scenes fs-wrap">
    {#if open.mistaken && scene}
      <SceneDiagram scene={open.mistaken} {locale} title={text.assumed} />
      <SceneDiagram {scene} {locale} title={text.actual} />
    {:else if verdict.scene}
      <SceneDiagram scene={verdict.scene} {locale} title={text.yours} />
    {/if}
  </div>
{/if}

<style>
  .fs-notice {
    gap: 0.25rem;
  }
  p {
    margin: 0;
  }

  .scenes {
    gap: 1rem 1.5rem;
    margin-top: 0.75rem;
  }
</style>
