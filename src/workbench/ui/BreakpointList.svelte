<!-- @component The breakpoints as a list, which is also the way to set one without a mouse or F9. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import type { Bench } from './bench.svelte.ts';
  import Chip from './Chip.svelte';
  import Disclosure from './Disclosure.svelte';
  import './fields.css';

  const { bench, locale }: { bench: Bench; locale: Locale } = $props();
  const text = $derived(messages('workbench', locale));
  const breakpoints = $derived(bench.work.breakpoints ?? []);

  function add(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const [file, line] = [bench.file, Number(new FormData(event.currentTarget).get('line'))];
    if (!breakpoints.some((point) => point.file === file && point.line === line))
      bench.toggleBreakpoint({ file, line });
    event.currentTarget.reset();
  }
</script>

<Disclosure title={text.breakpoints} note={breakpoints.length > 0 ? `${breakpoints.length}` : undefined}>
  <p>{text.breakpointHelp}</p>
  <form class="fs-row fs-fields" onsubmit={add}>
    <label class="fs-field">
      {text.onLine}
      <input
        type="number"
        class="fs-input"
        name="line"
        required
        min="1"
        max={bench.textOf(bench.file).split('\n').length}
      />
    </label>
    <button class="fs-button">{text.addBreakpoint}</button>
  </form>
  <div class="fs-row fs-fields">
    {#each breakpoints as point, i (i)}
      <Chip label="{point.file}:{point.line}" {locale} onremove={() => bench.toggleBreakpoint(point)} />
    {/each}
  </div>
</Disclosure>
