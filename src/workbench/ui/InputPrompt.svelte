<!-- @component Takes a line of input while the program waits for one, under the end of what it has printed. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import type { Bench } from './bench.svelte.ts';
  import './fields.css';

  const { bench, locale }: { bench: Bench; locale: Locale } = $props();
  const text = $derived(messages('workbench', locale));
  const { result, phase, stale } = $derived(bench.run);
  const lastLines = $derived(result.output.slice(-240).trimEnd().split('\n').slice(-3).join('\n'));

  let line = $state('');

  function send(event: SubmitEvent): void {
    event.preventDefault();
    const { setup } = bench.work;
    bench.edit({ setup: { ...setup, input: `${setup?.input ?? ''}${line}\n` } });
    bench.run.goTo(Infinity);
    line = '';
  }
</script>

{#if result.stop === 'input' && phase === 'done' && !stale}
  <form class="fs-row fs-fields fs-screen-only" onsubmit={send}>
    {#if lastLines}<samp>{lastLines}</samp>{/if}
    <input
      class="fs-input"
      aria-label={text.typeInput}
      placeholder={text.typeInput}
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      bind:value={line}
    />
    <button class="fs-button primary">{text.send}</button>
    <button type="button" class="fs-button quiet" onclick={() => bench.edit({ inputEnded: true })}>
      {text.endInput}
    </button>
  </form>
{/if}

<style>
  form {
    align-items: end;
    padding: 0.5rem var(--pad);
    border-top: 1px solid var(--fs-line);
    background: var(--fs-cursor);
  }
  samp {
    padding-block: 0.35rem;
    font: 0.875rem/1.3rem var(--fs-mono);
    overflow-wrap: anywhere;
    white-space: pre-wrap;
  }
  input {
    flex: 1 1 10rem;
    min-width: 0;
    font-family: var(--fs-mono);
  }
  input::placeholder {
    color: var(--fs-muted);
    font-family: var(--fs-font);
  }
</style>
