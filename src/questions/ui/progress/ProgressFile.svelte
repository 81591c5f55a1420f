<!-- @component Saves the reader's progress as a file, and adds a file's progress to it. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import { download } from '../../../ui/download.ts';
  import FilePicker from '../../../ui/FilePicker.svelte';
  import { MAX_PROGRESS_BYTES, readProgressFile, writeProgressFile } from './progress-file.ts';
  import { ProgressStore } from './progress-store.svelte.ts';
  import { joinProgress } from './progress.ts';

  const { locale }: { locale: Locale } = $props();
  const text = $derived(messages('answering', locale).progress);
  const store = new ProgressStore();
  let outcome: { good: boolean; message: string } | undefined = $state();

  async function add([file]: File[]): Promise<void> {
    const read = readProgressFile(new Uint8Array(await file.slice(0, MAX_PROGRESS_BYTES + 1).arrayBuffer()));
    if (typeof read === 'string')
      return void (outcome = { good: false, message: text.problems[read](file.name) });
    store.change((progress) => joinProgress(progress, read));
    outcome = store.problem
      ? undefined
      : { good: true, message: text.imported(Object.keys(read.exercises).length) };
  }

  onMount(() => store.attach());
</script>

<div class="file">
  <div>
    <button
      type="button"
      class="fs-button"
      onclick={() => download('fivestage-progress.json', writeProgressFile(store.progress))}
    >
      {text.export}
    </button>
    <FilePicker label={text.import} accept=".json,application/json" onfiles={add} />
  </div>
  <div role="status">
    {#if outcome}<p class="fs-notice {outcome.good ? 'good' : 'bad'}">{outcome.message}</p>{/if}
    {#if store.problem}<p class="fs-notice">{messages('storage', locale)[store.problem]}</p>{/if}
  </div>
</div>

<style>
  .file {
    display: grid;
    gap: 0.6rem;
  }
</style>
