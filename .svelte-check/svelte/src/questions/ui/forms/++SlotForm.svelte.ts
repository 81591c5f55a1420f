///<reference types="svelte" />
;
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import { describeRule } from '../../../messages/answering/setup-text.ts';
  import type { FormProps } from './form.ts';
  import LineText from './LineText.svelte';
function $$render() {


  const { task, isa, locale, answer, onanswer }: FormProps<'delay-slot'> = $props();
  const { lines, slot, candidates, target } = $derived(task);
  const text = $derived(answeringMessages[locale]);
  const group = $props.id();
;
async () => {

 { svelteHTML.createElement("p", {  "class":`help`,...__sveltets_2_empty({"data-rule":true}),});describeRule(task, isa, locale); }
 { svelteHTML.createElement("p", { "class":`help`,});text.slotHelp; }
 { svelteHTML.createElement("div", {     "class":`rows`,"role":`radiogroup`,"aria-label":text.slotHelp,});
      for(let line of __sveltets_2_ensureArray(lines)){let i = 1;i;
    if(candidates.includes(i)){
       { svelteHTML.createElement("label", { "class":`row`,});
         { svelteHTML.createElement("input", {        "type":`radio`,"name":group,"checked":answer === i,"onchange":() => onanswer(i),});}
         { const $$_txeTeniL2C = __sveltets_2_ensureComponent(LineText); new $$_txeTeniL2C({ target: __sveltets_2_any(), props: { line,}});}
         { svelteHTML.createElement("span", { "class":`help note`,});i === slot ? text.keepNop : i === target ? text.copied : ''; }
       }
    }else{
       { svelteHTML.createElement("div", { "class":`row fixed`,}); { const $$_txeTeniL2C = __sveltets_2_ensureComponent(LineText); new $$_txeTeniL2C({ target: __sveltets_2_any(), props: { line,}});} }
    }
  }
 }


};
return { props: {} as any as FormProps<'delay-slot'>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const SlotForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type SlotForm__SvelteComponent_ = ReturnType<typeof SlotForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default SlotForm__SvelteComponent_;