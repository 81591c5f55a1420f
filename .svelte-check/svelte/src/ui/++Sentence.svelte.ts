///<reference types="svelte" />
;
;type $$ComponentProps =  { text: string };function $$render() {

  const { text }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
;
async () => {


    for(let part of __sveltets_2_ensureArray(text.split(/`([^`]*)`/))){let i = 1;i;if(i % 2){ { svelteHTML.createElement("code", {});part; }}else{part;}}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A message whose backquoted parts are set as code. All of it stays text. */
const Sentence__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Sentence__SvelteComponent_ = ReturnType<typeof Sentence__SvelteComponent_>;
/*Ωignore_endΩ*/export default Sentence__SvelteComponent_;