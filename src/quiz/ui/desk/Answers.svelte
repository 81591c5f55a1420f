<!-- @component What verification found for each question, and the derivation of one student's answer. -->
<script lang="ts">
  import { type Locale, messages } from '../../../locales/index.ts';
  import { Exercise } from '../../../questions/grading/exercise.ts';
  import { bundledSolver } from '../../../questions/ui/solvers.ts';
  import WorkedSolution from '../../../questions/ui/WorkedSolution.svelte';
  import type { Checked } from '../jobs.ts';

  const { checked, locale, ongoto }: { checked: Checked; locale: Locale; ongoto: (line: number) => void } =
    $props();
  const text = $derived(messages('desk', locale));
  const SIGNS = { verified: '✓', unverified: '?', failed: '✗' };
  const [MAX_BARS, MAX_LABEL_LENGTH] = [12, 24];
  let opened: string | undefined = $state();
</script>

<ol>
  {#each checked.items as { id, kind, line, status, undecided, variants, spread }, i (id)}
    {@const previewed = checked.preview[i]}
    <li data-item={id}>
      <div class="head">
        <button type="button" class="fs-button quiet" title={text.line(line)} onclick={() => ongoto(line)}>
          {id}
        </button>
        <span class="kind">{messages('kinds', locale)[kind].name}</span>
        <b class={status}>{SIGNS[status]} {text.statuses[status]}</b>
      </div>
      {#if status === 'unverified'}<p>{undecided ? text.undecided : text.unverified}</p>{/if}
      {#if bundledSolver(kind).gives === 'code'}
        <!-- A program has no short answer. -->
      {:else if variants === 1 && spread.length === 1}
        <p>{text.answer} <code>{spread[0].answer}</code></p>
      {:else if status !== 'failed'}
        <p>{text.spread(variants, spread.length, spread[0].variants)}</p>
        {#if spread.every(({ answer }) => answer.length <= MAX_LABEL_LENGTH)}
          <ul class="fs-wrap">
            {#each spread.slice(0, MAX_BARS) as { answer, variants: count } (answer)}<li>
                <code>{answer}</code> ×{count}
              </li>{/each}
            {#if spread.length > MAX_BARS}<li>…</li>{/if}
          </ul>
        {/if}
      {/if}
      {#if previewed}
        {@const { question, variant } = previewed}
        <button
          type="button"
          class="fs-button quiet"
          aria-expanded={opened === id}
          onclick={() => (opened = opened === id ? undefined : id)}
        >
          {variants > 1 ? text.derivationOf(variant + 1) : text.derivation}
        </button>
        {#if opened === id}
          <WorkedSolution
            solution={new Exercise(bundledSolver(kind), question).explain()}
            isa={question.isa}
            {locale}
          />
        {/if}
      {/if}
    </li>
  {/each}
</ol>

<style>
  ol,
  ul {
    padding: 0;
    list-style: none;
  }
  ol > li {
    padding-block: 0.4rem;
    border-top: 1px solid var(--fs-line);
  }
  .head,
  p {
    overflow-wrap: anywhere;
  }
  ul {
    gap: 0.3rem;
    margin-top: 0.2rem;
  }
  ul > li {
    padding-inline: 0.4rem;
    border-radius: 0.25rem;
    background: var(--fs-sunken);
    color: var(--fs-muted);
    font-size: 0.88rem;
  }
  code {
    color: var(--fs-text);
    font: 0.88rem var(--fs-mono);
  }
  .fs-button {
    margin-inline-start: -0.7rem;
  }
  .head {
    display: flex;
    align-items: baseline;
  }
  .head .fs-button {
    font: 600 0.95rem var(--fs-mono);
  }
  .kind {
    flex: 1;
  }
  .kind,
  p {
    color: var(--fs-muted);
    font-size: 0.92rem;
  }
  b {
    flex: none;
    font-size: 0.92rem;
  }
  .verified {
    color: var(--fs-good);
  }
  .unverified {
    color: var(--fs-stall);
  }
  .failed {
    color: var(--fs-bad);
  }
</style>
