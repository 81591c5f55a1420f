<!-- @component Grades submissions from the instructor's quiz. Nothing leaves the browser, and nothing is kept in it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import { textIn } from '../../../questions/model/question.ts';
  import Remarks from '../../../notebook/editor/Remarks.svelte';
  import { stemOf } from '../../../ui/download.ts';
  import { dropping } from '../../../ui/dropping.ts';
  import FilePicker from '../../../ui/FilePicker.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import DialogButton from '../../../ui/DialogButton.svelte';
  import { describeRefusal } from '../../describe-grading.ts';
  import { quizRunner } from '../runner.ts';
  import { type Draft, type Drafts, draftSlot } from '../desk/draft.ts';
  import DraftList from '../desk/DraftList.svelte';
  import type { Checked, Graded } from '../jobs.ts';
  import { remarksOf, textOfFile } from '../quiz-file.ts';
  import Working from '../Working.svelte';
  import GradeTables from './GradeTables.svelte';
  import { readSubmissions } from './read-submissions.ts';

  const { locale }: { locale: Locale } = $props();
  const text = $derived(messages('desk', locale).book);
  const runner = quizRunner();
  const MAX_LISTED = 200;

  let onDesk: Drafts | undefined = $state.raw();
  let choosing = $state(false);
  let quiz: Draft | undefined = $state.raw();
  let files: readonly File[] = $state.raw([]);
  let refusal: string | undefined = $state();
  let checked: Checked | undefined = $state.raw();
  let graded: Graded | undefined = $state.raw();

  async function grade(): Promise<void> {
    const [source, given] = [quiz, files];
    graded = undefined;
    if (!source) return;
    const { readable, refused } = await readSubmissions(given);
    if (source !== quiz || given !== files) return;
    checked = await runner.run('check', source.text, '', 'mips');
    if (!checked?.whole || given.length === 0) return;
    const result = await runner.run('grade', source.text, readable);
    if (result) graded = { ...result, refused: [...refused, ...result.refused] };
  }

  function use(draft: Draft): void {
    [quiz, refusal, choosing] = [draft, undefined, false];
    grade();
  }

  async function openQuiz(file: File): Promise<void> {
    const read = await textOfFile(file, locale);
    if ('text' in read) use({ name: file.name, text: read.text });
    else refusal = read.refusal;
  }

  function setFiles(next: readonly File[]): void {
    files = next;
    grade();
  }

  /** A quiz among them is told by its name. */
  function receive(given: File[]): void {
    const source = given.find(({ name }) => /\.ya?ml$/i.test(name));
    setFiles([...files, ...given.filter((file) => file !== source)]);
    if (source) openQuiz(source);
  }
  const ondrop = dropping(receive);

  onMount(() => void (onDesk = draftSlot.read().value));
</script>

<svelte:window ondragovercapture={ondrop} ondropcapture={ondrop} />

<div class="page fs-stack" data-gradebook>
  <div class="step fs-row">
    <b>1. {text.quiz}</b>
    <FilePicker label={messages('desk', locale).chooseQuiz} onfiles={([file]) => file && openQuiz(file)} />
    {#if onDesk}<DialogButton label={text.fromDesk} onclick={() => (choosing = true)} />{/if}
    {#if checked?.head}<span>
        {text.opened(textIn(checked.head.title, locale), checked.head.version)}
      </span>{/if}
  </div>
  <div class="step fs-row">
    <b>2. {text.submissions}</b>
    <FilePicker label={text.chooseFiles} multiple onfiles={receive} />
    <FilePicker label={text.chooseFolder} folder onfiles={receive} />
    {#if files.length > 0}
      <span>{text.files(files.length)}</span>
      <button type="button" class="fs-button quiet" onclick={() => setFiles([])}>{text.clear}</button>
    {/if}
  </div>
  <Working {runner} {locale} />
  {#if refusal}<p class="fs-notice bad" role="alert">{refusal}</p>{/if}
  {#if checked}<Remarks
      remarks={remarksOf({ ...checked, warnings: [] }, locale)}
      {locale}
      footer={!checked.whole ? text.mendFirst : messages('gradebook', locale).despiteFaults}
    />{/if}
  <p role="status">
    {#if graded}<b>{text.graded(graded.book?.rows.length ?? 0, graded.refused.length)}</b>
    {:else if files.length > 0 && !quiz}{text.needsQuiz}{/if}
  </p>
  {#if graded && graded.refused.length > 0}
    <ul class="fs-notice" data-refused>
      {#each graded.refused.slice(0, MAX_LISTED) as one, i (i)}<li>
          <b>{one.file}</b>
          {describeRefusal(one, locale)}
        </li>{/each}
      {#if graded.refused.length > MAX_LISTED}<li>…</li>{/if}
    </ul>
  {/if}
  {#if graded?.book && quiz}<GradeTables book={graded.book} stem={stemOf(quiz.name)} {locale} />{/if}
  {#if choosing && onDesk}
    <Dialog title={text.fromDesk} {locale} onclose={() => (choosing = false)}>
      <DraftList
        title={messages('desk', locale).handedOut}
        drafts={onDesk.handedOut}
        {locale}
        onchoose={use}
      />
      <DraftList title={text.onDesk} drafts={[onDesk.current]} {locale} onchoose={use} />
    </Dialog>
  {/if}
</div>

<style>
  .page {
    gap: 0.6rem;
    font: 1rem/1.45 var(--fs-font);
  }
  .step {
    gap: 0.4rem 0.6rem;
    overflow-wrap: anywhere;
  }
  .step > b {
    min-width: 8rem;
  }
  .step > span {
    color: var(--fs-muted);
  }
  ul {
    list-style: none;
  }
  @media (max-width: 36rem) {
    .step > b {
      width: 100%;
    }
  }
</style>
