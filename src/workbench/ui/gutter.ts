import { EditorState, type Extension, Prec } from '@codemirror/state';
import {
  type BlockInfo,
  EditorView,
  gutter,
  GutterMarker,
  keymap,
  lineNumbers,
  ViewPlugin,
} from '@codemirror/view';

class Dot extends GutterMarker {
  override elementClass = 'fs-breakpoint';
}
const DOT = new Dot();

interface Options {
  readonly readOnly: boolean;
  isMarked(line: number): boolean;
  toggle(line: number): void;
}

export interface BreakpointGutter {
  readonly extension: Extension;
  /** To be called when `isMarked` has new answers. */
  redraw(): void;
  showLine(line: number): void;
}

/** Breakpoints beside the line numbers, set by a click there or by F9. */
export function breakpointGutter({ readOnly, isMarked, toggle }: Options): BreakpointGutter {
  let editor: EditorView | undefined;
  const lineAt = (view: EditorView, position: number): number => view.state.doc.lineAt(position).number;
  const toggleAt = (view: EditorView, position: number): boolean => {
    toggle(lineAt(view, position));
    return true;
  };
  const domEventHandlers = { click: (view: EditorView, { from }: BlockInfo) => toggleAt(view, from) };
  return {
    extension: [
      EditorState.readOnly.of(readOnly),
      ViewPlugin.define((view) => {
        editor = view;
        return { destroy: () => (editor = undefined) };
      }),
      Prec.high(
        gutter({
          class: 'fs-breakpoints',
          renderEmptyElements: true,
          lineMarker: (view, { from }) => (isMarked(lineAt(view, from)) ? DOT : null),
          lineMarkerChange: () => true,
          domEventHandlers,
        }),
      ),
      lineNumbers({ domEventHandlers }),
      keymap.of([{ key: 'F9', run: (view) => toggleAt(view, view.state.selection.main.head) }]),
    ],
    redraw: () => editor?.dispatch({}),
    showLine(line) {
      if (!editor || line > editor.state.doc.lines) return;
      // Only the editor scrolls: the page stays on the views that the reader is watching.
      const { top } = editor.lineBlockAt(editor.state.doc.line(line).from);
      const { scrollDOM: frame, defaultLineHeight } = editor;
      if (top < frame.scrollTop || top + 2 * defaultLineHeight > frame.scrollTop + frame.clientHeight)
        frame.scrollTop = top - frame.clientHeight / 2;
    },
  };
}
