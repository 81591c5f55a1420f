<!-- @component Errors and warnings about a program, each with its place. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import type { Remark } from './remark.ts';

  const { remarks, locale, footer }: { remarks: readonly Remark[]; locale: Locale; footer?: string } =
    $props();
  const text = $derived(messages('cell', locale));
  const MAX_SHOWN = 50;
</script>

{#if remarks.length > 0}
  <div class="fs-notice" class:bad={remarks.some(({ severity }) => severity === 'error')} data-remarks>
    <ul>
      {#each remarks.slice(0, MAX_SHOWN) as { severity, file, line, column, message }, i (i)}
        <li>
          <b>{file && `${file} · `}{text.place(severity, line, column)}</b>
          <Sentence text={message} />
        </li>
      {/each}
    </ul>
    {#if remarks.length > MAX_SHOWN}<p>{text.more(remarks.length - MAX_SHOWN)}</p>{/if}
    {#if footer}<p>{footer}</p>{/if}
  </div>
{/if}

<style>
  ul {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  b {
    color: var(--tone);
    font-weight: 600;
  }
  p {
    margin: 0.2rem 0 0;
    color: var(--fs-muted);
  }
</style>
