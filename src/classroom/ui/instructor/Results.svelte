<!-- @component The class's spreadsheets, its end, and the classes before it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import type { ClassSummary, InstructorView } from '../../protocol.ts';
  import { textIn } from '../../../questions/model/question.ts';
  import { type Sheet, SHEETS } from '../../../quiz/files.ts';
  import { download } from '../../../ui/download.ts';
  import { dateLabel } from '../../../ui/date-label.ts';
  import Select from '../../../ui/Select.svelte';
  import { type InstructorClient, queryOf } from './instructor.svelte.ts';
  import './table.css';

  const { client, view, locale }: { client: InstructorClient; view: InstructorView; locale: Locale } =
    $props();
  const { results: text, pages } = $derived(messages('classroom', locale).instructor);
  const HEADINGS = ['started', 'quiz', 'students', 'rounds', 'code'] as const;

  let counting: 'first' | 'last' = $state('last');
  let classes: ClassSummary[] = $state.raw([]);

  async function save(sheet: Sheet): Promise<void> {
    const { code } = view;
    // As bytes, since reading it as text would drop the byte-order mark that Excel needs.
    const file = await client.get(
      `results?${queryOf({ class: code, sheet, counting, language: locale })}`,
      (reply) => reply.blob(),
    );
    if (file) download(`class-${code}-${sheet}.csv`, file);
  }

  function show(code: string): void {
    client.show(code);
    client.page = 'question';
  }

  onMount(async () => {
    classes = (await client.get<ClassSummary[]>('classes')) ?? [];
  });
</script>

<section>
  <h2>{pages.results}</h2>
  <div class="fs-class-row fs-row">
    {#each SHEETS as sheet (sheet)}
      <button type="button" class="fs-button" class:primary={sheet === 'grades'} onclick={() => save(sheet)}>
        {text.sheets[sheet]}
      </button>
    {/each}
    <Select label={text.counting} names={{ last: text.last, first: text.first }} bind:value={counting} />
  </div>
  {#if !view.live}
    <p class="help">{text.resume} <code>fivestage class --resume {view.code}</code></p>
  {:else if !view.ended}
    <div class="fs-class-row fs-row">
      <button type="button" class="fs-button" onclick={() => client.order({ action: 'end' })}>
        {text.end}
      </button>
      <p class="help">{text.endHelp}</p>
    </div>
  {/if}
  <table class="fs-class-table">
    <caption>{text.classes}</caption>
    <thead>
      <tr>
        {#each HEADINGS as name (name)}<th>{text[name]}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each classes as { code, started, title, students, rounds } (code)}
        <tr>
          <td>{dateLabel(started, locale)}</td>
          <td>{textIn(title, locale)}</td>
          <td>{students}</td>
          <td>{rounds}</td>
          <td>
            {#if code === view.code}
              <b class="shown">{code}</b>
            {:else}
              <button type="button" class="fs-button quiet" onclick={() => show(code)}>
                {text.show(code)}
              </button>
            {/if}
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
</section>

<style>
  section {
    width: min(100%, 54rem);
    margin-inline: auto;
  }
  table {
    margin-top: 1.5rem;
  }
  .help {
    color: var(--fs-muted);
    font-size: 0.9rem;
  }
  code {
    font-family: var(--fs-mono);
  }
  .shown {
    padding-inline: 0.7rem;
  }
</style>
