///<reference types="svelte" />
;
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import { type FormProps, PLAIN_INPUT } from './form.ts';
function $$render() {


  const { task, locale, answer, wrong, onanswer }: FormProps<'signals'> = $props();
  const { fields } = $derived(task);
  const text = $derived(answeringMessages[locale]);
  const radixes = $derived(
    fields.map(({ bits, register }) => (bits ? text.inBinary : register ? text.byName : text.inDecimal)),
  );
;
async () => {

 { svelteHTML.createElement("p", { "class":`help`,});[...new Set(radixes)].join(' '); }
 { svelteHTML.createElement("div", { "class":`blanks`,});
      for(let { name, bits } of __sveltets_2_ensureArray(fields)){let i = 1;i;
     { svelteHTML.createElement("label", { "class":`fs-field`,});
       { svelteHTML.createElement("code", { "translate":`no`,});name; }
       { svelteHTML.createElement("input", {              ...PLAIN_INPUT,"class":`fs-input`,"size":bits ? bits + 2 : 11,"placeholder":bits ? '·'.repeat(bits) : undefined,"value":answer[i],"aria-invalid":wrong.includes(`${i}`),"oninput":(event) => onanswer(answer.with(i, event.currentTarget.value)),});}
     }
  }
 }
};
return { props: {} as any as FormProps<'signals'>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const FieldsForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type FieldsForm__SvelteComponent_ = ReturnType<typeof FieldsForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default FieldsForm__SvelteComponent_;