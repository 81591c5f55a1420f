import type { Extension } from '@codemirror/state';
import { Decoration, EditorView, keymap } from '@codemirror/view';
import { highlighter } from '../../../notebook/editor/code-mirror.ts';
import { highlightYaml, indentOf, nextIndent } from './yaml-lines.ts';

/** Indentation is meaning, so a line that wraps must not seem to start further left. */
const hangingIndents = EditorView.decorations.of(({ state: { doc }, viewport }) => {
  const ranges = [];
  for (let n = doc.lineAt(viewport.from).number; n <= doc.lineAt(viewport.to).number; n++) {
    const { text, from } = doc.line(n);
    ranges.push(Decoration.line({ attributes: { style: `--hang: ${indentOf(text) + 2}ch` } }).range(from));
  }
  return Decoration.set(ranges);
});

function newLine(view: EditorView): boolean {
  const { doc, selection } = view.state;
  const { from } = selection.main;
  const indent = ' '.repeat(nextIndent(doc.sliceString(doc.lineAt(from).from, from)));
  view.dispatch(view.state.replaceSelection(`\n${indent}`), { scrollIntoView: true, userEvent: 'input' });
  return true;
}

export const yamlEditing: Extension = [
  highlighter.of((doc, line) => highlightYaml((number) => doc.line(number).text, line)),
  EditorView.lineWrapping,
  hangingIndents,
  keymap.of([{ key: 'Enter', run: newLine }]),
];
