///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import type { Family } from '../../../questions/question.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { playerMessages } from '../../../messages/quiz/player/index.ts';
  import { familyFor } from '../../quiz.ts';
  import { MAX_ID_LENGTH, MAX_NAME_LENGTH, normalId, plainLine } from '../../student.ts';
  import { PLAIN_INPUT } from '../../../questions/ui/forms/form.ts';
  import Segments from '../../../ui/Segments.svelte';
  import { FAMILY_NAMES } from '../names.ts';
  import type { SignedInStudent } from './kept.ts';
;

  interface Props {
    families: readonly Family[];
    known?: SignedInStudent;
    locale: Locale;
    onstart: (student: SignedInStudent) => void;
  };function $$render() {


  const { families, known, locale, onstart }: Props = $props();
  const text = $derived(playerMessages[locale]);
  const student = $state(
    untrack(() => ({ id: '', name: '', ...known, isa: familyFor({ families }, known?.isa) })),
  );
  let refused = $state(false);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    refused = normalId(student.id) === '';
    if (!refused) onstart({ id: plainLine(student.id), name: plainLine(student.name), isa: student.isa });
  }
;
async () => {


 { svelteHTML.createElement("form", {onsubmit,});
   { svelteHTML.createElement("label", {});
    text.id;
     { svelteHTML.createElement("input", {          ...PLAIN_INPUT,"class":`fs-input`,"maxlength":MAX_ID_LENGTH,"aria-invalid":refused,"bind:value":student.id,});/*Ωignore_startΩ*/() => student.id = __sveltets_2_any(null);/*Ωignore_endΩ*/}
   }
   { svelteHTML.createElement("label", {});
    text.name;
     { svelteHTML.createElement("input", {        "class":`fs-input`,"autocomplete":`off`,"maxlength":MAX_NAME_LENGTH,"bind:value":student.name,});/*Ωignore_startΩ*/() => student.name = __sveltets_2_any(null);/*Ωignore_endΩ*/}
   }
  if(families.length > 1){
     { const $$_stnemgeS1C = __sveltets_2_ensureComponent(Segments); new $$_stnemgeS1C({ target: __sveltets_2_any(), props: {         "label":text.isa,"names":FAMILY_NAMES,"value":student.isa,"onchoose":(isa) => (student.isa = isa),}});}
  }
   { svelteHTML.createElement("p", {});text.idHelp; }
  if(refused){ { svelteHTML.createElement("p", {   "class":`fs-notice bad`,"role":`alert`,});text.needsId; }}
   { svelteHTML.createElement("button", { "class":`fs-button primary`,});text.start; }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Asks who the student is, which decides their variants. */
const SignIn__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type SignIn__SvelteComponent_ = ReturnType<typeof SignIn__SvelteComponent_>;
/*Ωignore_endΩ*/export default SignIn__SvelteComponent_;