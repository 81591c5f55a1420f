///<reference types="svelte" />
;
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import type { FormProps } from './form.ts';
  import LineText from './LineText.svelte';
function $$render() {


  const { task, locale, answer, wrong, onanswer }: FormProps<'nops'> = $props();
  const text = $derived(answeringMessages[locale]);
  const COUNTS = [0, 1, 2, 3, 4];
;
async () => {

 { svelteHTML.createElement("p", {  "class":`help`,...__sveltets_2_empty({"data-rule":true}),});text.rules.nops; }
 { svelteHTML.createElement("p", { "class":`help`,});text.nopsHelp; }
 { svelteHTML.createElement("ol", { "class":`rows`,});
      for(let line of __sveltets_2_ensureArray(task.lines)){let i = 1;i;
     { svelteHTML.createElement("li", { "class":`row`,});
       { svelteHTML.createElement("span", { "class":`number`,});i + 1; }
       { svelteHTML.createElement("select", {            "class":`fs-select`,"aria-label":text.nopsBefore(i + 1, line.text),"aria-invalid":wrong.includes(`${i}`),"value":answer[i],"onchange":(event) => onanswer(answer.with(i, Number(event.currentTarget.value))),});i === 0;
           for(let count of __sveltets_2_ensureArray(COUNTS)){count; { svelteHTML.createElement("option", { "value":count,});count;   }}
       }
       { const $$_txeTeniL2C = __sveltets_2_ensureComponent(LineText); new $$_txeTeniL2C({ target: __sveltets_2_any(), props: { line,}});}
     }
  }
 }


};
return { props: {} as any as FormProps<'nops'>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const NopsForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type NopsForm__SvelteComponent_ = ReturnType<typeof NopsForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default NopsForm__SvelteComponent_;