///<reference types="svelte" />
;
;type $$ComponentProps =  { label: string; kind: string; disabled: boolean; onclick: () => void };function $$render() {

  const {
    label,
    kind,
    disabled,
    onclick,
  }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
;
async () => {


 { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button ${kind}`,"aria-haspopup":`dialog`,disabled,onclick,});label; }
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A button that opens a sheet. */
const SheetButton__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type SheetButton__SvelteComponent_ = ReturnType<typeof SheetButton__SvelteComponent_>;
/*Ωignore_endΩ*/export default SheetButton__SvelteComponent_;