<!-- @component What the program has printed up to the cursor, with this cycle's part marked. -->
<script lang="ts">
  import { messages } from '../../locales/index.ts';
  import type { ViewProps } from '../view.ts';
  import { decimal } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';

  const { run, locale }: ViewProps = $props();
  const words = $derived(messages('state', locale));

  const SHOWN = 20_000;
  const MAX_LINES = 12;
  const COLUMNS = 36;

  /** Room for all that the run will print, so that the frame keeps its size. */
  const lines = $derived(
    run.result.output
      .slice(0, SHOWN)
      .split('\n', MAX_LINES)
      .reduce((sum, line) => sum + Math.max(1, Math.ceil(line.length / COLUMNS)), 0),
  );
  const omitted = $derived(Math.max(0, run.state.output.length - SHOWN));
  const output = $derived(run.state.output.slice(omitted));
  const printed = $derived(
    run.record.events.reduce((sum, event) => sum + (event.type === 'output' ? event.text.length : 0), 0),
  );
  const split = $derived(Math.max(0, output.length - printed));

  let screen: HTMLElement;
  $effect(() => {
    if (output) screen.scrollTop = screen.scrollHeight;
  });
</script>

<Panel view="console" title={words.console}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div
    class="screen fs-mono"
    role="group"
    aria-label={words.output}
    tabindex="0"
    style:height="{Math.min(lines, MAX_LINES) * 1.4}rem"
    bind:this={screen}
  >
    {#if omitted > 0}<p class="fs-note">{words.omitted(decimal(omitted))}</p>{/if}
    {#if output}<samp>
        {output.slice(0, split)}{#if printed > 0}<mark>{output.slice(split)}</mark>{/if}
      </samp>
    {:else}<p class="fs-note">{words.nothingYet}</p>{/if}
  </div>
  {#if run.setup.input}
    <p class="fs-note input">
      {words.input} <code>{run.setup.input.slice(0, 400).replaceAll('\n', ' ↵ ')}</code>
    </p>
  {/if}
</Panel>

<style>
  .screen {
    box-sizing: content-box;
    padding: 0.6rem 0.75rem;
    overflow: auto;
    border-radius: var(--fs-radius);
    background: var(--fs-sunken);
    line-height: 1.4rem;
  }
  .screen p {
    font-family: var(--fs-font);
  }
  samp {
    font: inherit;
    white-space: pre-wrap;
  }
  samp,
  .input {
    overflow-wrap: anywhere;
  }
  mark {
    background: none;
    color: var(--fs-accent);
    font-weight: 700;
    text-decoration: underline;
    text-underline-offset: 0.25em;
  }
</style>
