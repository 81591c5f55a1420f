///<reference types="svelte" />
;
  import { onMount, type Snippet } from 'svelte';
  import { presenterMessages } from '../../messages/presenter/index.ts';
  import type { Presentation } from './presentation.ts';
  import QrCode from '../../ui/QrCode.svelte';
;

  interface Props extends Presentation {
    revealed: boolean;
    onleave: () => void;
    children: Snippet;
    /** More controls, beside those that step. */
    tools?: Snippet;
  };;

  type Keys = Partial<Record<string, () => unknown>>;;function $$render() {
 const button/*Ωignore_positionΩ*/ = (label: string, key: string, onclick: () => unknown, kind = 'quiet')/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { svelteHTML.createElement("button", {    "type":`button`,"class":`fs-button ${kind}`,onclick,});label; { svelteHTML.createElement("kbd", { "aria-hidden":`true`,});key; } }
};return __sveltets_2_any(0)};

  let { locale, title, link, onstep, revealed = $bindable(), onleave, children, tools }: Props = $props()/*Ωignore_startΩ*/;revealed;/*Ωignore_endΩ*/;
  const text = $derived(presenterMessages[locale]);

  let dialog: HTMLDialogElement;
  let coded = $state(false);
  const isLocal = /^(localhost|127\.[\d.]+|\[::1\]|)$/.test(location.hostname);

  function step(by: 1 | -1): void {
    if (coded) coded = false;
    else if (!onstep?.(by)) revealed = by > 0;
  }
  const [back, forward] = [(): void => step(-1), (): void => step(1)];
  const toggleAnswer = (): boolean => (revealed = !revealed);
  const toggleCode = (): boolean => (coded = !coded);

  /** A clicker's two main buttons work even from a field. */
  const ALWAYS: Keys = { pageup: back, pagedown: forward };
  /** A clicker's button that blanks the screen sends a full stop. */
  const OUTSIDE_FIELDS: Keys = {
    arrowleft: back,
    arrowup: back,
    arrowright: forward,
    arrowdown: forward,
    a: toggleAnswer,
    '.': toggleAnswer,
    q: toggleCode,
  };

  function onkeydowncapture(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const key = event.key.toLowerCase();
    const inField = (event.target as Element).closest(
      'input:not([type=checkbox]), select, textarea, [contenteditable]',
    );
    const action = ALWAYS[key] ?? (inField ? undefined : OUTSIDE_FIELDS[key]);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    action();
  }

  onMount(() => {
    const root = document.documentElement;
    const { scrollX, scrollY } = window;
    const open = (): void => {
      dialog.showModal();
      dialog.focus();
    };
    // In full screen the browser takes Escape for itself, and only tells that the screen was left.
    const onchange = (): void => {
      dialog.close();
      if (document.fullscreenElement) open();
    };
    root.toggleAttribute('data-presenting', true);
    open();
    // A phone or a frame may refuse, and then the view fills the window.
    if (document.fullscreenEnabled) root.requestFullscreen().catch(() => undefined);
    document.addEventListener('fullscreenchange', onchange);
    return async () => {
      document.removeEventListener('fullscreenchange', onchange);
      root.removeAttribute('data-presenting');
      if (document.fullscreenElement) await document.exitFullscreen().catch(() => undefined);
      scrollTo(scrollX, scrollY);
    };
  });
;
async () => {




 { svelteHTML.createElement("svelte:window", { onkeydowncapture,});}

  { const $$_dialog0 = svelteHTML.createElement("dialog", {         "class":`not-content`,"tabindex":-1,"aria-label":text.title,"onclose":() => !dialog.open && onleave(),});dialog = $$_dialog0;
  if(title){ { svelteHTML.createElement("h2", {});title; }}
  
   { svelteHTML.createElement("div", {     "class":`stage`,"tabindex":0,"hidden":coded,});;__sveltets_2_ensureSnippet(children()); }
  if(coded){
     { svelteHTML.createElement("div", { "class":`code`,});
          { try { const $$_value = await (link());{ const address = $$_value; 
        if(address){
           { svelteHTML.createElement("div", {}); { const $$_edoCrQ3C = __sveltets_2_ensureComponent(QrCode); new $$_edoCrQ3C({ target: __sveltets_2_any(), props: {   "link":address,locale,}});} }
           { svelteHTML.createElement("p", {});address.length > 120 ? new URL(address).host : address; }
          if(isLocal){ { svelteHTML.createElement("p", { "class":`fs-notice`,});text.onlyHere; }}
        }else{ { svelteHTML.createElement("p", { "class":`fs-notice`,});text.tooLong; }}
      }} catch($$_e) { 
         { svelteHTML.createElement("p", { "class":`fs-notice bad`,});text.unavailable; }
      }}
     }
  }
   { svelteHTML.createElement("div", { "class":`bar`,});
    ;__sveltets_2_ensureSnippet(button(text.back, '←', back));
    ;__sveltets_2_ensureSnippet(button(text.forward, '→', forward));
     { svelteHTML.createElement("div", { "class":`tools`,});;__sveltets_2_ensureSnippet(tools?.()); }
    ;__sveltets_2_ensureSnippet(button(revealed ? text.conceal : text.reveal, 'A', toggleAnswer, ''));
    ;__sveltets_2_ensureSnippet(button(text.code, 'Q', toggleCode));
    ;__sveltets_2_ensureSnippet(button(text.leave, 'Esc', () => dialog.close()));
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings('revealed'), slots: {}, events: {} }}
/** The presenter view's frame: the whole screen, large type, a clicker's keys and a QR code. */
const Overlay__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Overlay__SvelteComponent_ = ReturnType<typeof Overlay__SvelteComponent_>;
/*Ωignore_endΩ*/export default Overlay__SvelteComponent_;