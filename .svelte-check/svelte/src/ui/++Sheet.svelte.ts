///<reference types="svelte" />
;
  import { onMount, type Snippet } from 'svelte';
  import type { Locale } from '../messages/locale.ts';
  import { workbenchMessages } from '../messages/workbench/index.ts';
;

  interface Props {
    title: string;
    locale: Locale;
    wide?: boolean;
    onclose: () => void;
    children: Snippet;
  };function $$render() {


  const { title, locale, wide = false, onclose, children }: Props = $props();

  let dialog: HTMLDialogElement;
  onMount(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.showModal();
    return () => opener?.focus();
  });
;
async () => {


 { const $$_dialog0 = svelteHTML.createElement("dialog", {      "aria-label":title,"closedby":`any`,onclose,});dialog = $$_dialog0;wide;
   { svelteHTML.createElement("div", { "class":`head`,});
     { svelteHTML.createElement("h2", {});title; }
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => dialog.close(),});
      workbenchMessages[locale].close;
     }
   }
   { svelteHTML.createElement("div", { "class":`body`,});;__sveltets_2_ensureSnippet(children()); }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A dialog over the workbench. It also styles the few things that its panels are made of. */
const Sheet__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Sheet__SvelteComponent_ = ReturnType<typeof Sheet__SvelteComponent_>;
/*Ωignore_endΩ*/export default Sheet__SvelteComponent_;