///<reference types="svelte" />
;
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import { type Asking, PLAIN_INPUT } from './form.ts';
function $$render() {


  const { task, locale, answer, onanswer }: Asking<object & { readonly unit?: string }, string> = $props();
;
async () => {

 { svelteHTML.createElement("label", { "class":`fs-field`,});
  answeringMessages[locale].yourAnswer;
   { svelteHTML.createElement("input", {          ...PLAIN_INPUT,"class":`fs-input`,"size":12,"value":answer,"oninput":(event) => onanswer(event.currentTarget.value),});}
  task.unit;
 }
};
return { props: {} as any as Asking<object & { readonly unit?: string }, string>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const NumberForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type NumberForm__SvelteComponent_ = ReturnType<typeof NumberForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default NumberForm__SvelteComponent_;