///<reference types="svelte" />
;
  import type { Snippet } from 'svelte';
;

  interface Props {
    /** What the rows' headings are, for a screen reader. */
    corner: string;
    columns: number;
    /** The field to keep in sight. Focusing it would show it too, but would open a phone's keyboard. */
    watched?: string;
    children: Snippet;
  };function $$render() {


  const { corner, columns, watched, children }: Props = $props();
  const MARGIN = 8;
  let frame: HTMLElement;

  $effect(() => {
    const field = frame.querySelector(`[data-at="${watched}"]`);
    const heading = field?.closest('tr')?.firstElementChild;
    if (!field || !heading) return;
    const { left, right } = field.getBoundingClientRect();
    const covered = left - MARGIN - heading.getBoundingClientRect().right;
    frame.scrollBy(Math.min(covered, Math.max(0, right + MARGIN - frame.getBoundingClientRect().right)), 0);
  });
;
async () => {


 { const $$_div0 = svelteHTML.createElement("div", {  "class":`scroll`,});frame = $$_div0;
   { svelteHTML.createElement("table", {});
     { svelteHTML.createElement("thead", {});
       { svelteHTML.createElement("tr", {});
         { svelteHTML.createElement("th", { "scope":`col`,}); { svelteHTML.createElement("span", { "class":`fs-unseen`,});corner; } }
          for(let $$each_item of __sveltets_2_ensureArray({ length: columns })){$$each_item;let i = 1; { svelteHTML.createElement("th", { "scope":`col`,});i + 1; }}
       }
     }
     { svelteHTML.createElement("tbody", {});;__sveltets_2_ensureSnippet(children()); }
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/**
 * A table of fields under numbered columns, which scrolls sideways beneath its row headings.
 * Each field is marked `data-at="row:column"`.
 */
const Grid__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Grid__SvelteComponent_ = ReturnType<typeof Grid__SvelteComponent_>;
/*Ωignore_endΩ*/export default Grid__SvelteComponent_;