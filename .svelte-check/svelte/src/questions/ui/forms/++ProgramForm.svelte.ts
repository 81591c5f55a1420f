///<reference types="svelte" />
;
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import ProgramEditor from '../../../notebook/editor/ProgramEditor.svelte';
  import { setupText } from '../../../messages/answering/setup-text.ts';
  import type { FormProps } from './form.ts';
function $$render() {


  const { task, isa, locale, answer, onanswer }: FormProps<'program'> = $props();
  const { before, after, tests, hiddenTests, budget, forbid } = $derived(task);
  const text = $derived(answeringMessages[locale]);
;
async () => {

 { svelteHTML.createElement("div", { "class":`parts`,});
  if(before){ { const $$_rotidEmargorP1C = __sveltets_2_ensureComponent(ProgramEditor); new $$_rotidEmargorP1C({ target: __sveltets_2_any(), props: {   "source":before.trimEnd(),locale,}});}}
   { const $$_rotidEmargorP1C = __sveltets_2_ensureComponent(ProgramEditor); new $$_rotidEmargorP1C({ target: __sveltets_2_any(), props: {     "source":answer,locale,"onedit":onanswer,}});}
  if(after){ { const $$_rotidEmargorP1C = __sveltets_2_ensureComponent(ProgramEditor); new $$_rotidEmargorP1C({ target: __sveltets_2_any(), props: {   "source":after.trimEnd(),locale,}});}}
   { svelteHTML.createElement("ul", {});
        for(let test of __sveltets_2_ensureArray(tests)){let i = 1;i;
      const given = setupText(test, isa, locale);
       { svelteHTML.createElement("li", {});
        text.test(i + 1);
        if(given){ { svelteHTML.createElement("code", { "translate":`no`,});given; }}
          { svelteHTML.createElement("code", { "translate":`no`,});setupText(test.expect, isa, locale); }
        if(test.budget){ text.budget(test.budget); }
       }
    }
    if(hiddenTests > 0){ { svelteHTML.createElement("li", {});text.hiddenTests(hiddenTests); }}
    if(budget){ { svelteHTML.createElement("li", {});text.budget(budget); }}
    if(forbid.length > 0){ { svelteHTML.createElement("li", {});text.forbidden;  { svelteHTML.createElement("code", { "translate":`no`,});forbid.join(', '); } }}
   }
 }


};
return { props: {} as any as FormProps<'program'>, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const ProgramForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ProgramForm__SvelteComponent_ = ReturnType<typeof ProgramForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default ProgramForm__SvelteComponent_;