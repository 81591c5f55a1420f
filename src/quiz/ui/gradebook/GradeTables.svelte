<!-- @component A gradebook: how each question went, each student's points, and the buttons that save them as CSV. -->
<script lang="ts">
  import { type Locale, messages } from '../../../locales/index.ts';
  import { nameMisconception } from '../../../questions/wording/describe.ts';
  import { MISCONCEPTIONS_LISTED, sheetCsv } from '../../csv.ts';
  import { describeReason } from '../../describe-grading.ts';
  import { SHEETS } from '../../files.ts';
  import { type Gradebook, undecidedIn } from '../../gradebook.ts';
  import { download } from '../../../ui/download.ts';
  import Scroll from '../../../ui/Scroll.svelte';

  const { book, stem, locale }: { book: Gradebook; stem: string; locale: Locale } = $props();
  const text = $derived(messages('desk', locale).book);
  const { columns: head, statuses } = $derived(messages('gradebook', locale));
  const percent = (share: number): number => Math.round(100 * share);
  let opened: string | undefined = $state();
</script>

{#if undecidedIn(book) > 0}<p class="fs-notice" role="alert">
    {messages('gradebook', locale).undecided(undecidedIn(book))}
  </p>{/if}
<div class="saves fs-wrap">
  {#each SHEETS as name (name)}
    <button
      type="button"
      class="fs-button"
      class:primary={name === 'grades'}
      onclick={() => download(`${stem}-${name}.csv`, sheetCsv(name, book, locale))}
    >
      {text.saves[name]}
    </button>
  {/each}
</div>

<h2>{text.questions}</h2>
<Scroll label={text.questions}>
  <table data-questions>
    <thead>
      <tr>
        {#each [head.question, head.successRate, head.meanScore, text.misconceptions] as name (name)}<th
            scope="col"
          >
            {name}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each book.questions as { id, successRate, meanScore, misconceptions }, i (id)}
        <tr>
          <th scope="row">{i + 1}. {id}</th>
          <td><span class="bar" style:--share="{percent(successRate)}%"></span>{percent(successRate)}</td>
          <td>{percent(meanScore)}</td>
          <td class="prose">
            {#each misconceptions.slice(0, MISCONCEPTIONS_LISTED) as { code, students } (code)}
              <div>{nameMisconception(code, locale)} ({students})</div>
            {/each}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</Scroll>

<h2>{text.students}</h2>
<Scroll label={text.students}>
  <table data-students>
    <thead>
      <tr>
        {#each [head.id, head.name, `${head.total} / ${book.possible}`] as name (name)}<th scope="col">
            {name}
          </th>{/each}
        {#each book.questions as { id }, i (id)}<th scope="col" title={id}>{i + 1}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each book.rows as { id, name, total, points, results } (id)}
        <tr>
          <th scope="row">
            <button
              type="button"
              class="fs-button quiet"
              aria-expanded={opened === id}
              onclick={() => (opened = opened === id ? undefined : id)}
            >
              {id}
            </button>
          </th>
          <td>{name}</td>
          <td><b>{total}</b></td>
          {#each points as earned, i (i)}<td class={results[i].status} title={statuses[results[i].status]}>
              {earned}
            </td>{/each}
        </tr>
        {#if opened === id}
          <tr>
            <td class="prose" colspan={3 + points.length}>
              <ol>
                {#each results as { status, text: answer, expected, misconception }, i (i)}
                  <li>
                    <b class={status}>{statuses[status]}</b>
                    <code>{answer}</code>
                    {#if misconception}· {nameMisconception(misconception, locale)}{/if}
                    {#if status !== 'right'}<div>{describeReason(results[i], locale)}</div>
                      <div class="expected">
                        {head.expected} <code>{expected}</code>
                      </div>{/if}
                  </li>
                {/each}
              </ol>
            </td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
</Scroll>

<style>
  .saves {
    gap: 0.5rem;
  }
  h2 {
    margin-top: 0.8rem;
    font: 600 1.35rem/1.3 var(--fs-serif);
  }
  table {
    border-collapse: collapse;
    font-size: 0.95rem;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 0.25rem 1.1rem 0.25rem 0;
    border-bottom: 1px solid var(--fs-line);
    text-align: start;
    white-space: nowrap;
  }
  thead th {
    color: var(--fs-muted);
    font-size: 0.85rem;
  }
  th .fs-button {
    padding-inline: 0;
  }
  .prose {
    min-width: 16rem;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  code {
    margin-inline: 0.25rem;
    font: 0.85rem var(--fs-mono);
  }
  .bar {
    display: inline-block;
    width: 5rem;
    height: 0.55rem;
    margin-inline-end: 0.5rem;
    border-radius: 0.2rem;
    background: linear-gradient(to right, var(--fs-good) var(--share), var(--fs-line) 0);
  }
  .partial,
  .undecided {
    color: var(--fs-stall);
  }
  .wrong,
  .unreadable {
    color: var(--fs-bad);
  }
  .blank,
  .expected {
    color: var(--fs-muted);
  }
</style>
