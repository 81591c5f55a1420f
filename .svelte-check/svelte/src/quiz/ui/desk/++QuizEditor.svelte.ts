///<reference types="svelte" />
;
  import { EditorView, ViewPlugin } from '@codemirror/view';
  import { untrack } from 'svelte';
  import type { Locale } from '../../../messages/locale.ts';
  import { deskMessages } from '../../../messages/quiz/desk/index.ts';
  import ProgramEditor from '../../../notebook/editor/ProgramEditor.svelte';
  import type { Remark } from '../../../notebook/editor/remark.ts';
  import { yamlEditing } from './yaml-editing.ts';
;

  interface Props {
    source: string;
    remarks: readonly Remark[];
    locale: Locale;
    onedit: (source: string) => void;
  };function $$render() {


  const { source, remarks, locale, onedit }: Props = $props();

  let view: EditorView | undefined;
  const extension = [
    ViewPlugin.define((made) => ((view = made), {})),
    yamlEditing,
    EditorView.contentAttributes.of({ 'aria-label': untrack(() => deskMessages[locale].source) }),
  ];

   function goto(line: number): void {
    if (!view) return;
    const { from } = view.state.doc.line(Math.min(line, view.state.doc.lines));
    view.dispatch({ selection: { anchor: from }, effects: EditorView.scrollIntoView(from, { y: 'center' }) });
    view.focus();
  }
;
async () => {


 { svelteHTML.createElement("div", {}); { const $$_rotidEmargorP1C = __sveltets_2_ensureComponent(ProgramEditor); new $$_rotidEmargorP1C({ target: __sveltets_2_any(), props: {     source,remarks,locale,onedit,extension,}});} }


};
return { props: {} as any as Props, exports: {} as any as { goto: typeof goto }, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The text of a quiz, with its problems marked. */
const QuizEditor__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type QuizEditor__SvelteComponent_ = ReturnType<typeof QuizEditor__SvelteComponent_>;
/*Ωignore_endΩ*/export default QuizEditor__SvelteComponent_;