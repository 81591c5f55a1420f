///<reference types="svelte" />
;
  import type { Snippet } from 'svelte';
  import './views.css';
;

  interface Props {
    view: string;
    title: string;
    tools?: Snippet;
    children: Snippet;
  };function $$render() {



  const { view, title, tools, children }: Props = $props();
;
async () => {


 { svelteHTML.createElement("div", {       "class":`fs-view not-content`,"role":`group`,"aria-label":title,...__sveltets_2_empty({"data-figure":view}),});
   { svelteHTML.createElement("div", { "class":`head`,});
     { svelteHTML.createElement("span", { "class":`title`,});title; }
    if(tools){ { svelteHTML.createElement("span", { "class":`tools`,});;__sveltets_2_ensureSnippet(tools()); }}
   }
  ;__sveltets_2_ensureSnippet(children());
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The frame of a view: its name, its few controls, and its contents. */
const Panel__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Panel__SvelteComponent_ = ReturnType<typeof Panel__SvelteComponent_>;
/*Ωignore_endΩ*/export default Panel__SvelteComponent_;