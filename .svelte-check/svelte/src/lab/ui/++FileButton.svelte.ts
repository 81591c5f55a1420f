///<reference types="svelte" />
;
;type $$ComponentProps =  { label: string; onfile: (file: File) => void };function $$render() {

  const { label, onfile }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  let input: HTMLInputElement;

  function onchange(): void {
    const file = input.files?.[0];
    if (file) onfile(file);
    input.value = '';
  }
;
async () => {


 { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => input.click(),});label; }
 { const $$_input0 = svelteHTML.createElement("input", {      "type":`file`,"hidden":true,onchange,});input = $$_input0;}
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A button that opens one file. The same file can be chosen again after it has changed. */
const FileButton__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type FileButton__SvelteComponent_ = ReturnType<typeof FileButton__SvelteComponent_>;
/*Ωignore_endΩ*/export default FileButton__SvelteComponent_;