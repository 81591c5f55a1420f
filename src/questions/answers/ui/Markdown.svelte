<!-- @component An author's text, in the reader's language if it has one. -->
<script lang="ts">
  import type { Locale } from '../../../locales/index.ts';
  import { type Text, textIn } from '../../model/question.ts';
  import { markdownToHtml } from '../../model/markdown.ts';

  const { text, locale }: { text: Text; locale: Locale } = $props();
</script>

<!-- eslint-disable-next-line svelte/no-at-html-tags -- markdownToHtml escapes whatever the author wrote. -->
<div class="markdown">{@html markdownToHtml(textIn(text, locale))}</div>

<style>
  .markdown {
    min-width: 0;
    overflow-wrap: anywhere;
  }
  .markdown > :global(*) {
    margin-block: 0;
  }
  .markdown > :global(* + *) {
    margin-top: 0.5em;
  }
  .markdown :global(:is(code, pre)) {
    border-radius: 0.2em;
    background: var(--fs-sunken);
    font: 0.88em/1.5 var(--fs-mono);
  }
  .markdown :global(code) {
    padding: 0.05em 0.25em;
    box-decoration-break: clone;
  }
  .markdown :global(pre) {
    padding: 0.5em 0.7em;
    white-space: pre-wrap;
  }
  .markdown :global(pre code) {
    padding: 0;
    font: inherit;
  }
  .markdown :global(table) {
    border-collapse: collapse;
  }
  .markdown :global(:is(th, td)) {
    padding: 0.15em 0.6em;
    border-bottom: 1px solid var(--fs-line);
    text-align: start;
  }
  .markdown :global(a) {
    color: var(--fs-accent);
  }
</style>
