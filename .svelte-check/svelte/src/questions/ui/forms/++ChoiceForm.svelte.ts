///<reference types="svelte" />
;
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import Markdown from '../Markdown.svelte';
  import { type FormProps, toggled } from './form.ts';
function $$render() {


  const { task, locale, answer, onanswer }: FormProps<'choice'> = $props();
  const { multiple, options } = $derived(task);
  const text = $derived(answeringMessages[locale]);
  const group = $props.id();
;
async () => {

 { svelteHTML.createElement("fieldset", { "class":`fs-form rows`,});
   { svelteHTML.createElement("legend", {});multiple ? text.pickAll : text.pickOne; }
      for(let option of __sveltets_2_ensureArray(options)){let i = 1;i;
     { svelteHTML.createElement("label", { "class":`row`,});
       { svelteHTML.createElement("input", {         "type":multiple ? 'checkbox' : 'radio',"name":group,"checked":answer.includes(i),"onchange":() => onanswer(multiple ? toggled(answer, i) : [i]),});}
       { svelteHTML.createElement("span", { "class":`number`,});String.fromCharCode(65 + i); }
       { const $$_nwodkraM2C = __sveltets_2_ensureComponent(Markdown); new $$_nwodkraM2C({ target: __sveltets_2_any(), props: {   "text":option,locale,}});}
     }
  }
 }


};
return { props: {} as any as FormProps<'choice'>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const ChoiceForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ChoiceForm__SvelteComponent_ = ReturnType<typeof ChoiceForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default ChoiceForm__SvelteComponent_;