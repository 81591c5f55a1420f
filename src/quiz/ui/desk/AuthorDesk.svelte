<!-- @component The author's desk: a quiz's text beside its verification and its preview. -->
<script lang="ts">
  import { onMount, tick, untrack } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import type { Example } from '../../examples.ts';
  import { familyFor } from '../../quiz.ts';
  import Remarks from '../../../notebook/editor/Remarks.svelte';
  import { download } from '../../../ui/download.ts';
  import CopyField from '../../../ui/CopyField.svelte';
  import { addressOf, fragmentOf, siteAddress } from '../../../notebook/share/write-link.ts';
  import { preference, watchPreference } from '../../../notebook/storage/preferences.ts';
  import Segments from '../../../ui/Segments.svelte';
  import { dropping } from '../../../ui/dropping.ts';
  import FilePicker from '../../../ui/FilePicker.svelte';
  import Dialog from '../../../ui/Dialog.svelte';
  import DialogButton from '../../../ui/DialogButton.svelte';
  import { quizRunner } from '../runner.ts';
  import type { Checked } from '../jobs.ts';
  import { remarksOf } from '../quiz-file.ts';
  import Working from '../Working.svelte';
  import Answers from './Answers.svelte';
  import { Desk } from './desk.svelte.ts';
  import type { Draft } from './draft.ts';
  import DraftList from './DraftList.svelte';
  import Examples from './Examples.svelte';
  import HandOut from './HandOut.svelte';
  import Preview from './Preview.svelte';
  import QuizEditor from './QuizEditor.svelte';

  const props: { locale: Locale } = $props();
  const locale = untrack(() => props.locale);
  const text = messages('desk', locale);
  const desk = new Desk(locale);
  const runner = quizRunner();
  const PAUSE_MS = 300;

  const { current: draft, earlier, handedOut } = $derived(desk.drafts);
  let view: keyof typeof text.views = $state('answers');
  let dialog: keyof typeof text.dialogs | undefined = $state();
  let studentId = $state('1');
  let family = $state(preference('isa'));
  let checked: (Checked & { source: string }) | undefined = $state.raw();
  let editor: QuizEditor;
  const remarks = $derived(checked ? remarksOf(checked, locale) : []);
  const passed = $derived(checked?.source === draft.text && checked.problems.length === 0);
  const count = (wanted: string): number =>
    checked?.items.filter(({ status }) => status === wanted).length ?? 0;

  function receive([file]: File[]): void {
    dialog = undefined;
    if (file) desk.openFile(file);
  }
  const ondrop = dropping(receive);

  function reopen(kept: Draft): void {
    dialog = undefined;
    desk.open(kept);
  }

  async function add(example: Example): Promise<void> {
    dialog = undefined;
    const line = desk.add(example, checked?.head ? familyFor(checked.head, family) : family);
    await tick();
    if (line) editor.goto(line);
  }

  $effect(() => {
    const asked = [draft.text, studentId, family] as const;
    const timer = setTimeout(async () => {
      const result = await runner.run('check', ...asked);
      if (result) checked = { ...result, source: asked[0] };
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  });
  desk.followLink();
  onMount(() => desk.attach());
  onMount(() => watchPreference('isa', (chosen) => (family = chosen)));
</script>

<svelte:window onhashchange={() => desk.followLink()} ondragovercapture={ondrop} ondropcapture={ondrop} />

{#snippet opener(name: keyof typeof text.dialogs, kind: string, disabled = false)}
  <DialogButton label={text.dialogs[name]} {kind} {disabled} onclick={() => (dialog = name)} />
{/snippet}

<div class="desk" data-desk>
  <div class="bar whole fs-row">
    <button type="button" class="fs-button quiet" onclick={() => desk.open(desk.starter())}>
      {text.blank}
    </button>
    {@render opener('open', 'quiet')}
    <button type="button" class="fs-button quiet" onclick={() => download(draft.name, draft.text)}>
      {text.save}
    </button>
    {@render opener('share', 'quiet')}
    <a class="fs-button quiet" href={siteAddress(`${locale}/gradebook/`)}>{text.grade}</a>
    <span></span>
    {@render opener('add', 'quiet')}
    {@render opener('handOut', 'primary', !passed)}
  </div>
  {#if desk.refusal}<p class="fs-notice bad whole" role="alert">{desk.refusal}</p>{/if}
  {#if desk.storageProblem}<p class="fs-notice whole" role="alert">
      {messages('storage', locale)[desk.storageProblem]}
    </p>{/if}

  <div class="source">
    <QuizEditor
      bind:this={editor}
      source={draft.text}
      {remarks}
      {locale}
      onedit={(edited) => desk.edit(edited)}
    />
  </div>
  <div class="results fs-stack">
    <div class="bar fs-row">
      <Segments label={text.view} names={text.views} value={view} onchoose={(name) => (view = name)} />
      <span></span>
      <label class="fs-field">
        {messages('player', locale).id} <input class="fs-input" size="9" bind:value={studentId} />
      </label>
    </div>
    <Working {runner} {locale} />
    <p role="status" data-summary>
      {#if checked}
        {text.summary(count('verified'), count('unverified'), checked.problems.length)}
      {/if}
    </p>
    <Remarks {remarks} {locale} />
    {#if checked && view === 'answers'}
      <Answers {checked} {locale} ongoto={(line) => editor.goto(line)} />
    {:else if checked && view !== 'answers'}
      <Preview {checked} mode={view} {locale} />
    {/if}
  </div>

  {#if dialog}
    <Dialog title={text.dialogs[dialog]} {locale} onclose={() => (dialog = undefined)}>
      {#if dialog === 'open'}
        <FilePicker label={text.chooseQuiz} onfiles={receive} />
        <DraftList title={text.handedOut} drafts={handedOut} {locale} onchoose={reopen} />
        <DraftList title={text.earlier} drafts={earlier} {locale} onchoose={reopen} />
      {:else if dialog === 'add'}
        <Examples {locale} onchoose={add} />
      {:else if dialog === 'share'}
        {@const fragment = fragmentOf({ quiz: draft.text })}
        <p>{fragment ? text.sharing : text.tooLongToShare}</p>
        {#if fragment}
          {@const { link, copyLink } = messages('share', locale)}
          <CopyField label={link} action={copyLink} value={addressOf('desk', locale, fragment)} {locale} />
        {/if}
      {:else if checked?.head}
        <HandOut {draft} head={checked.head} {locale} ongraded={(version) => desk.handOut(draft, version)} />
      {/if}
    </Dialog>
  {/if}
</div>

<style>
  .desk {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.6rem 1.5rem;
    align-items: start;
    font: 1rem/1.45 var(--fs-font);
  }
  .whole {
    grid-column: 1 / -1;
  }
  .bar {
    gap: 0.3rem 0;
  }
  .bar.whole {
    margin-inline-start: -0.7rem;
  }
  .bar > span {
    flex: 1;
  }
  .source {
    position: sticky;
    top: calc(var(--fs-sticky-top) + 0.5rem);
  }
  .results {
    gap: 0.6rem;
  }
  [data-summary] {
    margin-top: -0.6rem;
    font-weight: 600;
  }
  @media (max-width: 60rem) {
    .desk {
      grid-template-columns: minmax(0, 1fr);
    }
    .source {
      position: static;
    }
  }
</style>
