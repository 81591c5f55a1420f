<!-- @component Chooses among the files of the open work, and adds, renames, reorders and removes them. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import { MAX_FILES } from '../../notebook/share/work-schema.ts';
  import type { Bench } from './bench.svelte.ts';
  import { freeName } from '../open-files.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import './fields.css';

  const { bench, locale, fixed }: { bench: Bench; locale: Locale; fixed: boolean } = $props();
  const text = $derived(messages('workbench', locale));
  const { files, breakpoints } = $derived(bench.work);
  const others = $derived(files.filter(({ name }) => name !== bench.file));

  let managing = $state(false);

  function add(): void {
    const name = freeName('part.s', files);
    bench.edit({ files: [...files, { name, text: '' }] });
    bench.file = name;
  }

  function rename(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const was = bench.file;
    const wanted = String(new FormData(event.currentTarget).get('name')).trim() || was;
    const name = freeName(wanted, others);
    change({
      files: files.map((file) => (file.name === was ? { ...file, name } : file)),
      breakpoints: breakpoints?.map((point) => (point.file === was ? { ...point, file: name } : point)),
    });
    bench.file = name;
  }

  function change(part: Parameters<Bench['edit']>[0]): void {
    managing = false;
    bench.edit(part);
  }
</script>

<div class="tabs fs-row" role="group" aria-label={text.files}>
  {#each bench.fileNames as name (name)}
    <button
      type="button"
      class="fs-tab"
      class:wrong={bench.run.remarks.some((remark) => remark.file === name && remark.severity === 'error')}
      aria-pressed={name === bench.file}
      onclick={() => (bench.file = name)}
    >
      {name}
    </button>
  {/each}
  {#if bench.work.binary}
    <span>{text.disassembly}</span>
  {:else if !fixed}
    <span>
      <button type="button" class="fs-button quiet" disabled={files.length >= MAX_FILES} onclick={add}>
        {text.addFile}
      </button>
      <button type="button" class="fs-button quiet" aria-haspopup="dialog" onclick={() => (managing = true)}>
        {text.thisFile}
      </button>
    </span>
  {/if}
</div>

{#if managing}
  <Dialog title={bench.file} {locale} onclose={() => (managing = false)}>
    <form class="fs-row" onsubmit={rename}>
      <label class="fs-field">
        {text.fileName}<input class="fs-input" name="name" required maxlength="200" value={bench.file} />
      </label>
      <button class="fs-button">{text.rename}</button>
    </form>
    {#if others.length > 0}
      <p>{text.order}</p>
      <div>
        <button
          type="button"
          class="fs-button"
          disabled={files[0].name === bench.file}
          onclick={() => change({ files: [...files.filter((file) => !others.includes(file)), ...others] })}
        >
          {text.putFirst}
        </button>
        <button
          type="button"
          class="fs-button"
          onclick={() =>
            change({ files: others, breakpoints: breakpoints?.filter(({ file }) => file !== bench.file) })}
        >
          {text.removeFile}
        </button>
      </div>
    {/if}
  </Dialog>
{/if}

<style>
  .tabs,
  form {
    gap: 0.25rem 0.75rem;
    margin-bottom: 0.4rem;
  }
  .fs-tab {
    min-height: 2rem;
    padding: 0 0.15rem;
    font: 500 0.85rem var(--fs-mono);
    overflow-wrap: anywhere;
  }
  .wrong::after {
    content: ' !';
    color: var(--fs-bad);
    font-weight: 700;
  }
  span {
    margin-inline-start: auto;
    color: var(--fs-muted);
    font-size: 0.85rem;
  }
  span .fs-button {
    padding-inline: 0.4rem;
    font-size: 0.85rem;
  }
</style>
