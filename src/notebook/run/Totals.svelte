<!-- @component A run's cycles as a sum, and where each lost one went. -->
<script lang="ts">
  import { LOSS_KINDS } from '../../../sim-core/records/result.ts';
  import { describeLosses } from '../../locales/describe/cycle.ts';
  import { messages } from '../../locales/index.ts';
  import { accountOf } from './account.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { ViewProps } from '../../views/view.ts';

  const { run, locale }: ViewProps = $props();
  const text = $derived(messages('cell', locale));
  const { cycles, instructions } = $derived(run.result);
  const account = $derived(accountOf(run.result));

  /** A short run's losses are told from its records, and a long one's from the totals of its lines. */
  const losses = $derived.by((): { count: number; sentence: string; cycle?: number }[] => {
    if (run.window.length === run.result.cycles) {
      const told = describeLosses(run.window, run.program.isa, locale);
      return told.map(({ count, sentence, cause }) => ({ count, sentence, cycle: cause.cycle }));
    }
    return run.result.lines.flatMap((line) =>
      LOSS_KINDS.filter((kind) => line.lost[kind] > 0).map((kind) => ({
        count: line.lost[kind],
        sentence: text.lostAt(messages('explain', locale).losses[kind], line.text, line.line),
      })),
    );
  });
</script>

<p class="sum fs-wrap" data-totals data-cycles={cycles}>
  <strong>{messages('explain', locale).cycles(cycles)}</strong>
  <span>
    {account ? text.sum(account) : text.forInstructions(instructions)}
  </span>
  {#if instructions > 0}<span class="cpi">CPI {(cycles / instructions).toFixed(2)}</span>{/if}
</p>
{#if losses.length > 0}
  <details>
    <summary>{text.whereLost}</summary>
    <ul>
      {#each losses as { count, sentence, cycle }, i (i)}
        <li>
          <b>{messages('explain', locale).cycles(count)}</b>
          <span>
            <Sentence text={sentence} />
            {#if cycle}
              <button type="button" onclick={() => run.goTo(cycle)}>{text.seeCycle(cycle)}</button>
            {/if}
          </span>
        </li>
      {/each}
    </ul>
  </details>
{:else}
  <p class="none">{text.noneLost}</p>
{/if}

<style>
  .sum {
    gap: 0 0.45em;
    align-items: baseline;
    font-variant-numeric: tabular-nums;
  }
  strong {
    font: 600 1.45rem/1.3 var(--fs-serif);
  }
  .cpi {
    margin-inline-start: auto;
    color: var(--fs-muted);
  }
  details,
  .none {
    font-size: 0.92rem;
  }
  summary,
  .none {
    padding-block: 0.2rem;
    color: var(--fs-muted);
  }
  summary {
    width: fit-content;
    color: var(--fs-accent);
    cursor: pointer;
  }
  ul {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.35rem 0.75rem;
    margin: 0.2rem 0 0;
    padding: 0;
  }
  li {
    display: grid;
    grid-column: span 2;
    grid-template-columns: subgrid;
  }
  b {
    color: var(--fs-stall);
    font-weight: 600;
    white-space: nowrap;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: var(--fs-accent);
    font: inherit;
    text-decoration: underline;
    cursor: pointer;
  }
</style>
