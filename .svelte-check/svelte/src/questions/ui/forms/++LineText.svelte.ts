///<reference types="svelte" />
;
  import type { Line } from '../../shown.ts';

;type $$ComponentProps =  { line: Line; label?: string };function $$render() {


  const { line, label = line.label }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
;
async () => {


 { svelteHTML.createElement("code", {   "class":`grow`,"translate":`no`,});label ? `${label}: ` : '';line.text; }
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** One instruction of a task, with its label. */
const LineText__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type LineText__SvelteComponent_ = ReturnType<typeof LineText__SvelteComponent_>;
/*Ωignore_endΩ*/export default LineText__SvelteComponent_;