///<reference types="svelte" />
;
  import { hex } from '../../../../sim-core/isa/disassemble.ts';
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import { type FormProps, PLAIN_INPUT, toggled } from './form.ts';
  import LineText from './LineText.svelte';
function $$render() {


  const { task, locale, answer, wrong, onanswer }: FormProps<'exception'> = $props();
  const { lines, ask, causes } = $derived(task);
  const text = $derived(answeringMessages[locale]);
  const squashed = $derived(answer.squashed ?? []);
  const asksSquashed = $derived(ask.includes('squashed'));
;
async () => {

 { svelteHTML.createElement("fieldset", { "class":`fs-form rows`,});
   { svelteHTML.createElement("legend", {});asksSquashed ? text.tickSquashed : text.addresses; }
      for(let line of __sveltets_2_ensureArray(lines)){let i = 1;i;
     { svelteHTML.createElement(asksSquashed ? 'label' : 'div', {   "class":`row line`,});
      if(asksSquashed){
         { svelteHTML.createElement("input", {         "type":`checkbox`,"checked":squashed.includes(i),"aria-invalid":wrong.includes('squashed'),"onchange":() => onanswer({ ...answer, squashed: toggled(squashed, i) }),});}
      }
       { svelteHTML.createElement("code", { "class":`address`,});hex(line.address); }
       { const $$_txeTeniL2C = __sveltets_2_ensureComponent(LineText); new $$_txeTeniL2C({ target: __sveltets_2_any(), props: { line,}});}
     }
  }
 }
 { svelteHTML.createElement("div", { "class":`blanks`,});
     for(let part of __sveltets_2_ensureArray(ask)){part;
    if(part === 'cause'){
       { svelteHTML.createElement("label", { "class":`fs-field`,});
        text.parts.cause;
         { svelteHTML.createElement("select", {         "class":`fs-select`,"value":answer.cause ?? '',"aria-invalid":wrong.includes(part),"onchange":(event) => onanswer({ ...answer, cause: event.currentTarget.value }),});
           { svelteHTML.createElement("option", {"value":"",});text.choose; }
             for(let cause of __sveltets_2_ensureArray(causes)){cause; { svelteHTML.createElement("option", { "value":cause,});text.causes[cause]; }}
         }
       }
    } else if (part !== 'squashed'){
       { svelteHTML.createElement("label", { "class":`fs-field`,});
        text.parts[part];
         { svelteHTML.createElement("input", {            ...PLAIN_INPUT,"class":`fs-input`,"size":part === 'epc' ? 11 : 4,"value":answer[part] ?? '',"aria-invalid":wrong.includes(part),"oninput":(event) => onanswer({ ...answer, [part]: event.currentTarget.value }),});}
       }
    }
  }
 }


};
return { props: {} as any as FormProps<'exception'>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const ExceptionForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ExceptionForm__SvelteComponent_ = ReturnType<typeof ExceptionForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default ExceptionForm__SvelteComponent_;