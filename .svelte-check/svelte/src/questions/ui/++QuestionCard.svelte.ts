///<reference types="svelte" />
;
  import type { Machine, SettingName } from '../../../sim-core/machines/settings.ts';
  import type { Shown } from '../shown.ts';
  import { answeringMessages } from '../../messages/answering/index.ts';
  import { setupText } from '../../messages/answering/setup-text.ts';
  import { describeTask } from '../../messages/exercises/index.ts';
  import { describeSetting } from '../../messages/machine-controls/index.ts';
  import { differences } from '../../views/machine-of.ts';
  import ProgramEditor from '../../notebook/editor/ProgramEditor.svelte';
  import type { FormProps } from './forms/form.ts';
  import './forms/forms.css';
  import { formOf } from './forms/forms.ts';
  import Markdown from './Markdown.svelte';
;

  interface Props extends Pick<FormProps, 'locale' | 'answer' | 'onanswer'> {
    shown: Shown;
    wrong?: readonly string[];
    disabled?: boolean;
  };function $$render() {
 const facts/*Ωignore_positionΩ*/ = (title: string, machine: Machine, names: readonly SettingName[])/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
  if(names.length > 0){
     { svelteHTML.createElement("p", { "class":`facts`,});
       { svelteHTML.createElement("b", {});title; }
         for(let name of __sveltets_2_ensureArray(names)){name; { svelteHTML.createElement("span", {});
          describeSetting(name, machine, locale, shown.kind === 'predictor');
         }}
     }
  }
};return __sveltets_2_any(0)};

  const { shown, locale, answer, onanswer, wrong = [], disabled = false }: Props = $props();
  const text = $derived(answeringMessages[locale]);
  const form = $derived(formOf(shown));
  const setup = $derived(setupText(shown.setup, shown.isa, locale));
  const against = $derived(shown.kind === 'count' ? shown.task.against : undefined);
  const baseline = $derived(
    against?.machine && (Object.keys(differences(against.machine, shown.machine)) as SettingName[]),
  );
;
async () => {




 { svelteHTML.createElement("div", { "class":`card`,});
   { svelteHTML.createElement("div", { "class":`prompt`,}); { const $$_nwodkraM2C = __sveltets_2_ensureComponent(Markdown); new $$_nwodkraM2C({ target: __sveltets_2_any(), props: {   "text":shown.prompt ?? describeTask(shown, locale),locale,}});} }
  ;__sveltets_2_ensureSnippet(facts(text.assume, shown.machine, shown.assumptions));
  if(against?.machine && baseline){;__sveltets_2_ensureSnippet(facts(text.baseline, against.machine, baseline));}
  if(setup){ { svelteHTML.createElement("p", { "class":`facts`,}); { svelteHTML.createElement("b", {});text.atStart; }  { svelteHTML.createElement("code", { "translate":`no`,});setup; } }}
  if(shown.program && (!form.listsProgram || /^\s*(\.data|#\s*@)/m.test(shown.program))){
    if(form.listsProgram){
       { svelteHTML.createElement("details", {});
         { svelteHTML.createElement("summary", {});text.wholeSource; } { const $$_rotidEmargorP2C = __sveltets_2_ensureComponent(ProgramEditor); new $$_rotidEmargorP2C({ target: __sveltets_2_any(), props: {   "source":shown.program.trimEnd(),locale,}});}
       }
    }else{
       { svelteHTML.createElement("div", { "class":`programs`,});
        if(against?.program){
           { svelteHTML.createElement("div", {});
             { svelteHTML.createElement("p", { "class":`facts`,}); { svelteHTML.createElement("b", {});text.baseline; } }
             { const $$_rotidEmargorP3C = __sveltets_2_ensureComponent(ProgramEditor); new $$_rotidEmargorP3C({ target: __sveltets_2_any(), props: {   "source":against.program.trimEnd(),locale,}});}
           }
        }
         { svelteHTML.createElement("div", {});
          if(against?.program){ { svelteHTML.createElement("p", { "class":`facts`,}); { svelteHTML.createElement("b", {});text.thisProgram; } }}
           { const $$_rotidEmargorP3C = __sveltets_2_ensureComponent(ProgramEditor); new $$_rotidEmargorP3C({ target: __sveltets_2_any(), props: {   "source":shown.program.trimEnd(),locale,}});}
         }
       }
    }
  }
   { svelteHTML.createElement("fieldset", {  "class":`fs-form`,disabled,});
     { const $$_tnenopmoc_mrof2C = __sveltets_2_ensureComponent(form.component); new $$_tnenopmoc_mrof2C({ target: __sveltets_2_any(), props: {          "task":shown.task,"isa":shown.isa,locale,answer,wrong,"onanswer":(next) => disabled || onanswer(next),}});}
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/**
 * A question and its form: the prompt, the machine's assumptions, the program and the blanks.
 * It needs only what a student may see, so graded quizzes and phones in class use it too.
 */
const QuestionCard__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type QuestionCard__SvelteComponent_ = ReturnType<typeof QuestionCard__SvelteComponent_>;
/*Ωignore_endΩ*/export default QuestionCard__SvelteComponent_;