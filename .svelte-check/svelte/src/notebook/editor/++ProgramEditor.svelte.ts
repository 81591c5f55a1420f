///<reference types="svelte" />
;
  import type { Extension } from '@codemirror/state';
  import { flushSync, onDestroy, onMount } from 'svelte';
  import { cellMessages } from '../../messages/cell/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import type { Editor } from './code-mirror.ts';
  import './editor.css';
  import { highlight } from './highlight.ts';
  import { lineAttributes, type LineMarks } from './remark.ts';
;

  interface Props extends Partial<LineMarks> {
    source: string;
    locale: Locale;
    /** Without it, the program can only be read. */
    onedit?: (source: string) => void;
    onpoint?: (line: number | undefined) => void;
    /** With one, CodeMirror is fetched at once. */
    extension?: Extension;
  };function $$render() {


  const { source, locale, remarks = [], stages = [], lit, onedit, onpoint, extension }: Props = $props();
  const text = $derived(cellMessages[locale]);
  const marks = $derived({ remarks, stages, lit });

  /** Enough to fill the frame of a program of any size, while CodeMirror is on its way. */
  const LINES_MEANWHILE = 60;

  let host: HTMLElement;
  let listing: HTMLElement | undefined = $state();
  let editor: Editor | undefined = $state.raw();
  let unavailable = $state(false);

  async function open(at?: { x: number; y: number }): Promise<void> {
    const loaded = await import('./code-mirror.ts').catch(() => undefined);
    unavailable = !loaded;
    if (!loaded || editor || !host) return;
    const scrolled = listing?.scrollTop ?? 0;
    editor = loaded.createEditor(host, {
      source,
      label: text.program,
      extension,
      onedit: (edited) => onedit?.(edited),
      onpoint: (line) => onpoint?.(line),
    });
    flushSync();
    host.querySelector('.cm-scroller')?.scrollTo(0, scrolled);
    if (!extension) editor.focus(at);
  }

  /** A drag selects text to copy, and a touch points at a line. Only a plain click starts editing. */
  function onclick(event: MouseEvent): void {
    const touched = event instanceof PointerEvent && event.pointerType === 'touch';
    if (onedit && !touched && getSelection()?.isCollapsed) open({ x: event.clientX, y: event.clientY });
  }

  $effect(() => editor?.setSource(source));
  $effect(() => editor?.setMarks(marks));
  onMount(() => void (extension && open()));
  onDestroy(() => editor?.destroy());
;
async () => {


  { svelteHTML.createElement("div", {         "class":`fs-program`,"role":`presentation`,"translate":`no`,"onpointerleave":({ pointerType }) => pointerType !== 'touch' && onpoint?.(undefined),});onedit;
   { const $$_div1 = svelteHTML.createElement("div", { });host = $$_div1; }
  if(unavailable){
     { svelteHTML.createElement("textarea", {            "aria-label":text.program,"spellcheck":`false`,"wrap":`off`,"rows":source.split('\n').length,"value":source,"oninput":(event) => onedit?.(event.currentTarget.value),}); }
  } else if (!editor){
    
    
     { const $$_div1 = svelteHTML.createElement("div", {         "class":`fs-listing`,"role":`group`,"aria-label":text.program,"tabindex":0,onclick,});listing = $$_div1;
          for(let line of __sveltets_2_ensureArray((source.split('\n', extension && LINES_MEANWHILE)))){let i = 1;i;
         { svelteHTML.createElement("div", {    "class":`fs-line`,...lineAttributes(marks, i + 1),"onpointerenter":() => onpoint?.(i + 1),});
              for(let { text, kind } of __sveltets_2_ensureArray(highlight(line))){let j = 1;j; { svelteHTML.createElement("span", { "class":kind && `fs-${kind}`,});
              text;
             }}
         }
      }
     }
    if(onedit && !extension){
       { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => open(),});text.edit; }
    }
  }
 }
};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A program's text. It is a plain listing until the reader first edits it, which fetches CodeMirror. */
const ProgramEditor__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ProgramEditor__SvelteComponent_ = ReturnType<typeof ProgramEditor__SvelteComponent_>;
/*Ωignore_endΩ*/export default ProgramEditor__SvelteComponent_;