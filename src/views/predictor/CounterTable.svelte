<!-- @component A table of counters. Of a large one, it shows the page that holds the marked counter. -->
<script lang="ts">
  import type { CounterTable } from '../../../sim-core/records/state.ts';
  import { type Locale, messages } from '../../locales/index.ts';
  import { binary } from '../parts/numbers.ts';

  const { table, marked, locale }: { table: CounterTable; marked: number | undefined; locale: Locale } =
    $props();
  const words = $derived(messages('predictor', locale));

  const PAGE = 64;
  const size = $derived(table.counters.length);
  const first = $derived(Math.max(0, Math.min((marked ?? 0) - ((marked ?? 0) % PAGE), size - PAGE)));
  const page = $derived(table.counters.slice(first, first + PAGE));
</script>

<div>
  <p>
    <span class="fs-subtitle">{words.tables[table.name]}</span>
    {#if size > PAGE}<span class="fs-note">{words.range(first, first + PAGE - 1, size)}</span>{/if}
    {#if table.name === 'chooser'}<span class="fs-note">{words.chooserKey}</span>{/if}
  </p>
  <ol aria-label={words.tables[table.name]}>
    {#each page as counter, i (i)}
      <li aria-current={first + i === marked}>
        <small>{first + i}</small>
        <span class="fs-mono" class:upper={counter >> (table.bits - 1)}>{binary(counter, table.bits)}</span>
      </li>
    {/each}
  </ol>
</div>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(8, minmax(0, 3rem));
    gap: 3px;
  }
  @container (min-width: 36rem) {
    ol {
      grid-template-columns: repeat(16, minmax(0, 3rem));
    }
  }
  li {
    display: grid;
    text-align: center;
  }
  p span + span {
    margin-left: 0.4rem;
  }
  small {
    color: var(--fs-muted);
    font-size: 0.7rem;
  }
  li span {
    border: 1px solid var(--fs-line);
    border-radius: 0.2rem;
    line-height: 1.5rem;
  }
  .upper {
    background: var(--fs-if);
    font-weight: 700;
  }
  [aria-current='true'] span {
    outline: 2px solid var(--fs-accent);
  }
</style>
