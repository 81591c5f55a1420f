import { defaultKeymap, history, historyKeymap, insertNewlineKeepIndent } from '@codemirror/commands';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import {
  Annotation,
  EditorState,
  type Extension,
  Facet,
  StateEffect,
  StateField,
  type Text,
} from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap, lineNumbers } from '@codemirror/view';
import { highlight, type Token } from './highlight.ts';
import { lineAttributes, type LineMarks, type Remark } from './remark.ts';

export interface Editor {
  setSource(source: string): void;
  setMarks(marks: LineMarks): void;
  /** Puts the caret at a point of the screen, or else at the end of the text. */
  focus(at?: { x: number; y: number }): void;
  destroy(): void;
}

interface Options {
  readonly source: string;
  readonly label: string;
  readonly extension?: Extension;
  onedit(source: string): void;
  onpoint(line: number | undefined): void;
}

/** Marks a change that the page made, which is not reported back as the reader's. */
const fromPage = Annotation.define<true>();
const remark = StateEffect.define<DecorationSet>();

const markedLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (marks, { effects, changes }) =>
    effects.find((effect) => effect.is(remark))?.value ?? marks.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

type Highlighter = (doc: Text, line: number) => Token[];

/** For text that is not assembly. */
export const highlighter = Facet.define<Highlighter, Highlighter>({
  combine: ([given]) => given ?? ((doc, line) => highlight(doc.line(line).text)),
});

const colours = EditorView.decorations.of(({ state, viewport }) => {
  const { doc } = state;
  const ranges = [];
  for (let n = doc.lineAt(viewport.from).number; n <= doc.lineAt(viewport.to).number; n++) {
    let { from } = doc.line(n);
    for (const { text, kind } of state.facet(highlighter)(doc, n)) {
      if (kind) ranges.push(Decoration.mark({ class: `fs-${kind}` }).range(from, from + text.length));
      from += text.length;
    }
  }
  return Decoration.set(ranges);
});

function diagnosticsOf(doc: Text, remarks: readonly Remark[]): Diagnostic[] {
  return remarks.flatMap(({ line, column = 1, length = Infinity, severity, message }) => {
    if (!line || line > doc.lines) return [];
    const { from: start, to: end } = doc.line(line);
    const from = Math.min(start + column - 1, end);
    return [{ from, to: Math.min(from + length, end), severity, message: message.replaceAll('`', '') }];
  });
}

function decorationsOf(doc: Text, marks: LineMarks): DecorationSet {
  const lines = new Set([...marks.remarks, ...marks.stages].map(({ line }) => line)).add(marks.lit);
  const ranges = [...lines].flatMap((line) =>
    line && line <= doc.lines
      ? [Decoration.line({ attributes: lineAttributes(marks, line) }).range(doc.line(line).from)]
      : [],
  );
  return Decoration.set(ranges, true);
}

export function createEditor(parent: HTMLElement, options: Options): Editor {
  const { source, label, extension = [], onedit, onpoint } = options;
  let shownRemarks: readonly Remark[] | undefined;
  const view = new EditorView({
    parent,
    doc: source,
    extensions: [
      extension,
      lineNumbers(),
      history(),
      colours,
      markedLines,
      EditorState.tabSize.of(8),
      // Tab is left to the browser, so that the keyboard can always leave the editor.
      keymap.of([{ key: 'Enter', run: insertNewlineKeepIndent }, ...defaultKeymap, ...historyKeymap]),
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, transactions, state }) => {
        if (docChanged && !transactions.some((change) => change.annotation(fromPage)))
          onedit(state.doc.toString());
      }),
      EditorView.domEventHandlers({
        pointerover({ target }, editor) {
          const line = (target as Element).closest('.cm-line');
          if (line) onpoint(editor.state.doc.lineAt(editor.posAtDOM(line)).number);
        },
      }),
    ],
  });

  return {
    setSource(insert) {
      const { doc } = view.state;
      if (insert !== doc.toString())
        view.dispatch({ changes: { from: 0, to: doc.length, insert }, annotations: fromPage.of(true) });
    },
    setMarks(marks) {
      const { state } = view;
      const diagnostics =
        marks.remarks === shownRemarks ? {} : setDiagnostics(state, diagnosticsOf(state.doc, marks.remarks));
      shownRemarks = marks.remarks;
      view.dispatch({ effects: remark.of(decorationsOf(state.doc, marks)) }, diagnostics);
    },
    focus(at) {
      view.focus();
      view.dispatch({ selection: { anchor: at ? view.posAtCoords(at, false) : view.state.doc.length } });
    },
    destroy: () => view.destroy(),
  };
}
