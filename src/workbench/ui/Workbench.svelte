<!-- @component The workbench page: a work area, and the ways to open, save, export and share what is on it. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { type Locale, messages } from '../../locales/index.ts';
  import type { Remark } from '../../notebook/editor/remark.ts';
  import Remarks from '../../notebook/editor/Remarks.svelte';
  import MakeQuestion from './MakeQuestion.svelte';
  import SharePanel from '../../notebook/share/SharePanel.svelte';
  import { MAIN_FILE } from '../../notebook/share/work.ts';
  import { preference, watchPreference } from '../../notebook/storage/preferences.ts';
  import WorkArea from './WorkArea.svelte';
  import { dropping } from '../../ui/dropping.ts';
  import type { Example } from '../examples.ts';
  import ExportChoice from './ExportChoice.svelte';
  import { openFiles } from '../open-files.ts';
  import OpenPanel from './OpenPanel.svelte';
  import PresentButton from './PresentButton.svelte';
  import SavePanel from './SavePanel.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import DialogButton from '../../ui/DialogButton.svelte';
  import { TabSession } from './tab-session.svelte.ts';

  const props: { locale: Locale; examples: readonly Example[] } = $props();
  const { locale, examples } = untrack(() => ({ ...props }));
  const text = messages('workbench', locale);
  const session = new TabSession(locale, {
    work: examples[0].works[preference('isa')],
    example: examples[0].name,
  });
  const bench = $derived(session.bench);

  /** Lets the cursor come to rest before its place is noted. */
  const REMEMBER_DELAY_MS = 300;

  let dialog: keyof typeof text.dialogs | undefined = $state();
  let refusal: readonly Remark[] = $state.raw([]);

  function open(...what: Parameters<TabSession['open']>): void {
    dialog = undefined;
    refusal = [];
    session.open(...what);
  }

  async function receive(files: readonly File[]): Promise<void> {
    if (files.length === 0) return;
    const opening = await openFiles(files, bench.work, locale);
    dialog = undefined;
    if ('work' in opening) open(opening.work);
    else refusal = opening.remarks;
  }

  const ondropcapture = dropping(receive);

  $effect(() => (session.origin.id === undefined ? undefined : session.watch(session.origin.id)));
  $effect(() => {
    void bench.run.cycle;
    const timer = setTimeout(() => session.remember(), REMEMBER_DELAY_MS);
    return () => clearTimeout(timer);
  });

  onMount(() => {
    let shown = preference('isa');
    // The site's switch turns an untouched example into its twin, and leaves the reader's own work alone.
    return watchPreference('isa', (set) => {
      const example = examples.find(({ name }) => name === session.origin.example);
      const { views, options, wide } = bench.work;
      if (example && set !== shown) open({ ...example.works[set], views, options, wide }, session.origin);
      shown = set;
    });
  });
</script>

<svelte:window
  onhashchange={() => session.followLink()}
  onpagehide={() => session.remember()}
  ondragovercapture={ondropcapture}
  {ondropcapture}
/>

{#snippet opener(name: keyof typeof text.dialogs, kind = 'quiet', disabled = false)}
  <DialogButton label={text.dialogs[name]} {kind} {disabled} onclick={() => (dialog = name)} />
{/snippet}

<div class="workbench not-content" data-workbench>
  <div class="toolbar fs-screen-only fs-row">
    <button
      type="button"
      class="fs-button quiet"
      onclick={() => open({ files: [{ name: MAIN_FILE, text: '' }] }, { example: 'blank' })}
    >
      {text.blank}
    </button>
    {@render opener('examples')}
    {@render opener('open')}
    {@render opener('save')}
    {@render opener('export', 'quiet', bench.run.stale)}
    <span class="roomy"><MakeQuestion {bench} {locale} /></span>
    <span class="kept roomy">{session.origin.id && !session.storageProblem ? text.kept : ''}</span>
    <span class="showing">
      <PresentButton {bench} {locale} />
      {@render opener('share', 'primary')}
    </span>
  </div>
  <div class="notices" role="alert">
    {#if session.linkProblem}
      <p class="fs-notice bad">{messages('share', locale).problems[session.linkProblem]} {text.unharmed}</p>
    {/if}
    {#if session.storageProblem === 'corrupt' || session.storageProblem === 'newer'}
      <p class="fs-notice">{text.savedWorkProblems[session.storageProblem]}</p>
    {:else if session.storageProblem}
      <p class="fs-notice">{messages('storage', locale)[session.storageProblem]}</p>
    {/if}
    <Remarks remarks={refusal} {locale} footer={text.notOpened} />
  </div>
  {#key bench}<WorkArea {bench} {locale} />{/key}

  {#if dialog}
    <Dialog
      title={text.dialogs[dialog]}
      wide={dialog === 'export'}
      {locale}
      onclose={() => (dialog = undefined)}
    >
      {#if dialog === 'examples'}
        <ul class="choices">
          {#each examples as { name, works } (name)}
            <li>
              <button type="button" onclick={() => open(works[preference('isa')], { example: name })}>
                <b>{text.examples[name][0]}</b>
                <span>{text.examples[name][1]}</span>
              </button>
            </li>
          {/each}
        </ul>
      {:else if dialog === 'open'}
        <OpenPanel {session} {locale} onfiles={receive} onsaved={({ work, id }) => open(work, { id })} />
      {:else if dialog === 'save'}
        <SavePanel {bench} {locale} />
      {:else if dialog === 'export'}
        <ExportChoice {bench} {locale} />
      {:else}
        <SharePanel work={bench.snapshot()} {locale} />
        <div class="cramped"><MakeQuestion {bench} {locale} /></div>
      {/if}
    </Dialog>
  {/if}
</div>

<style>
  .workbench {
    color: var(--fs-text);
    font: 1rem/1.45 var(--fs-font);
  }
  .toolbar {
    gap: 0.15rem;
    margin-bottom: 0.6rem;
  }
  .kept {
    margin-inline: auto 0.6rem;
    color: var(--fs-muted);
    font-size: 0.85rem;
  }
  .showing {
    display: flex;
    gap: 0.3rem;
  }
  .cramped {
    display: none;
    margin-inline: -0.65rem;
  }
  .notices :global(.fs-notice) {
    margin-bottom: 0.6rem;
  }
  /* The page's title shares its line with the whole toolbar, or on a phone with the end of it. */
  @media (min-width: 60rem) {
    .toolbar {
      margin: -2.2rem 0 0.7rem 9.5rem;
    }
  }
  @media (max-width: 50rem) {
    .toolbar {
      position: relative;
      margin: 0 0 0.2rem -0.3rem;
    }
    .toolbar > :global(.quiet) {
      padding-inline: 0.4rem;
    }
    .showing {
      position: absolute;
      inset: auto 0 100% auto;
    }
    .showing > :global(.fs-button) {
      min-height: 2rem;
    }
  }
  @media (max-width: 32rem) {
    .roomy {
      display: none;
    }
    .cramped {
      display: block;
    }
  }
</style>
