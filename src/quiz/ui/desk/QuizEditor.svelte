<!-- @component The text of a quiz, with its problems marked. -->
<script lang="ts">
  import { EditorView, ViewPlugin } from '@codemirror/view';
  import { untrack } from 'svelte';
  import { type Locale, messages } from '../../../locales/index.ts';
  import ProgramEditor from '../../../notebook/editor/ProgramEditor.svelte';
  import type { Remark } from '../../../notebook/editor/remark.ts';
  import { yamlEditing } from './yaml-editing.ts';

  interface Props {
    source: string;
    remarks: readonly Remark[];
    locale: Locale;
    onedit: (source: string) => void;
  }
  const { source, remarks, locale, onedit }: Props = $props();

  let view: EditorView | undefined;
  const extension = [
    ViewPlugin.define((made) => ((view = made), {})),
    yamlEditing,
    EditorView.contentAttributes.of({ 'aria-label': untrack(() => messages('desk', locale).source) }),
  ];

  export function goto(line: number): void {
    if (!view) return;
    const { from } = view.state.doc.line(Math.min(line, view.state.doc.lines));
    view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
    view.focus();
  }
</script>

<div><ProgramEditor {source} {remarks} {locale} {onedit} {extension} /></div>

<style>
  div :global(.fs-program) {
    --chip: 0.4rem;
    --tallest: max(20rem, 100dvh - 11rem);
  }
  div :global(.fs-program .cm-editor .cm-content) {
    min-height: 12rem;
  }
  div :global(.fs-program .cm-editor .cm-line) {
    padding-inline: calc(var(--chip) + var(--hang, 0ch)) 0.5rem;
    text-indent: calc(-1 * var(--hang, 0ch));
    white-space: pre-wrap;
  }
  @media (max-width: 60rem) {
    div :global(.fs-program) {
      --tallest: 55dvh;
    }
  }
</style>
