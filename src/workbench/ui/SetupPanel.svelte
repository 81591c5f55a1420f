<!-- @component What a run starts with besides its program: input, interrupts, a data image, its entry and its limit. -->
<script lang="ts">
  import { INTERRUPT_LINES } from '../../../sim-core/state/interrupt-lines.ts';
  import { MAX_CYCLE_LIMIT, type Setup } from '../../../sim-core/records/setup.ts';
  import { type Locale, messages } from '../../locales/index.ts';
  import { PAGE_MAX_CYCLES } from '../../notebook/run/prepare.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { Bench } from './bench.svelte.ts';
  import Chip from './Chip.svelte';
  import FilePicker from '../../ui/FilePicker.svelte';
  import Disclosure from './Disclosure.svelte';
  import { binaryOf, readFile } from '../open-files.ts';
  import './fields.css';

  const { bench, locale }: { bench: Bench; locale: Locale } = $props();
  const text = $derived(messages('workbench', locale));
  const { setup = {}, data, entry, maxCycles, inputEnded } = $derived(bench.work);
  const interrupts = $derived(setup.interrupts ?? []);

  let line = $state(1);
  let unreadable = $state(false);

  const set = (part: Setup): void => bench.edit({ setup: { ...setup, ...part } });
  const without = <T,>(values: Readonly<Record<string, T>> = {}, name: string): Record<string, T> =>
    Object.fromEntries(Object.entries(values).filter(([other]) => other !== name));

  function raise(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const cycle = Number(new FormData(event.currentTarget).get('cycle'));
    set({ interrupts: [...interrupts, { cycle, line }] });
  }

  async function loadData([file]: File[]): Promise<void> {
    const read = await readFile(file).catch(() => undefined);
    unreadable = !read;
    if (read) bench.edit({ data: binaryOf(read) });
  }
</script>

<Disclosure
  title={text.input}
  note={text.inputNote(setup.input?.split('\n').filter(Boolean).length ?? 0, interrupts.length)}
>
  <label class="fs-field stacked">
    {text.consoleInput}
    <textarea
      class="fs-input"
      rows="2"
      spellcheck="false"
      value={setup.input ?? ''}
      oninput={({ currentTarget }) => set({ input: currentTarget.value })}></textarea>
  </label>
  <label class="fs-field">
    <input
      type="checkbox"
      checked={!inputEnded}
      onchange={({ currentTarget }) => bench.edit({ inputEnded: !currentTarget.checked })}
    />
    {text.askForMore}
  </label>
  <form class="fs-row fs-fields" onsubmit={raise}>
    <label class="fs-field">
      {text.interruptAt}
      <input type="number" class="fs-input short" name="cycle" required min="1" value={bench.run.cycle + 1} />
    </label>
    <select class="fs-select" aria-label={text.interruptLine} bind:value={line}>
      {#each INTERRUPT_LINES as value (value)}<option {value}>{text.line(value)}</option>{/each}
    </select>
    <button class="fs-button">{text.raise}</button>
  </form>
  <div class="fs-row fs-fields">
    {#each interrupts as request, i (i)}
      <Chip
        label={text.interrupt(request.cycle, request.line ?? 1)}
        {locale}
        onremove={() => set({ interrupts: interrupts.toSpliced(i, 1) })}
      />
    {/each}
  </div>
</Disclosure>

<Disclosure title={text.start} note={data?.name}>
  <div class="fs-row fs-fields">
    <label class="fs-field">
      {text.limit}
      <input
        type="number"
        class="fs-input"
        min="1"
        max={MAX_CYCLE_LIMIT}
        value={maxCycles ?? PAGE_MAX_CYCLES}
        onchange={({ currentTarget: { value } }) =>
          bench.edit({ maxCycles: value ? Number(value) : undefined })}
      />
    </label>
  </div>
  <label class="fs-field">
    {text.entry}
    <input
      class="fs-input"
      placeholder={text.firstInstruction}
      spellcheck="false"
      autocapitalize="off"
      value={entry ?? ''}
      onchange={({ currentTarget }) => bench.edit({ entry: currentTarget.value.trim() || undefined })}
    />
  </label>
  <div class="fs-row fs-fields">
    <FilePicker label={text.loadData} onfiles={loadData} />
    {#if data}<Chip label={data.name} {locale} onremove={() => bench.edit({ data: undefined })} />{/if}
    {#each ['registers', 'memory'] as const as kind (kind)}
      {#each Object.entries(setup[kind] ?? {}) as [name, value] (name)}
        <Chip
          label="{name} = {value}"
          {locale}
          onremove={() => set({ [kind]: without(setup[kind], name) })}
        />
      {/each}
    {/each}
  </div>
  {#if unreadable}<p class="fs-notice bad" role="alert">{text.unreadable}</p>{/if}
  <p><Sentence text={text.setupComments} /></p>
</Disclosure>

<style>
  .stacked {
    display: grid;
    gap: 0.2rem;
  }
  textarea {
    font-family: var(--fs-mono);
    resize: vertical;
  }
  input.fs-input.short {
    width: 5rem;
  }
</style>
