///<reference types="svelte" />
;;
  interface Props {
    label: string;
    multiple?: boolean;
    accept?: string;
    /** Never with none. */
    onfiles: (files: File[]) => void;
  };function $$render() {


  const { label, multiple = false, accept, onfiles }: Props = $props();
  let input: HTMLInputElement;

  function onchange(): void {
    if (input.files?.length) onfiles([...input.files]);
    // Otherwise the same file could not be chosen again after it has changed.
    input.value = '';
  }
;
async () => {


 { svelteHTML.createElement("span", {});
   { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => input.click(),});label; }
   { const $$_input1 = svelteHTML.createElement("input", {        "type":`file`,"hidden":true,multiple,accept,onchange,});input = $$_input1;}
 }
};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A button that asks for files. */
const FilePicker__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type FilePicker__SvelteComponent_ = ReturnType<typeof FilePicker__SvelteComponent_>;
/*Ωignore_endΩ*/export default FilePicker__SvelteComponent_;