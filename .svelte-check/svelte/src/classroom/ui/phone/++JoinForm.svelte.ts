///<reference types="svelte" />
;
  import { classroomMessages } from '../../../messages/classroom/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { MAX_ID_LENGTH } from '../../../quiz/student.ts';
  import { PLAIN_INPUT } from '../../../questions/ui/forms/form.ts';
  import type { Failure } from '../connection.ts';
;

  interface Props {
    locale: Locale;
    code?: string;
    name?: string;
    onjoin: (code: string, name: string) => Promise<Failure | undefined>;
  };function $$render() {


  let { locale, code = '', name = '', onjoin }: Props = $props();
  const { phone: text, refusals } = $derived(classroomMessages[locale]);
  const id = $props.id();

  let failure: Failure | undefined = $state.raw();
  let busy = $state(false);

  async function onsubmit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (busy) return;
    [busy, failure] = [true, undefined];
    failure = await onjoin(code, name);
    busy = false;
  }
;
async () => {

 { svelteHTML.createElement("form", {onsubmit,});
   { svelteHTML.createElement("label", {});
    text.code;
     { svelteHTML.createElement("input", {           ...PLAIN_INPUT,"class":`fs-input code`,"autocapitalize":`characters`,"maxlength":16,"required":true,"bind:value":code,});/*Ωignore_startΩ*/() => code = __sveltets_2_any(null);/*Ωignore_endΩ*/}
   }
   { svelteHTML.createElement("label", {});
    text.name;
     { svelteHTML.createElement("input", {           ...PLAIN_INPUT,"class":`fs-input`,"maxlength":MAX_ID_LENGTH,"aria-describedby":id,"required":true,"bind:value":name,});/*Ωignore_startΩ*/() => name = __sveltets_2_any(null);/*Ωignore_endΩ*/}
   }
   { svelteHTML.createElement("p", {  id,"class":`help`,});text.nameHelp; }
  if(failure){ { svelteHTML.createElement("p", {   "class":`fs-notice bad`,"role":`alert`,});refusals[failure.refused]; }}
  if(failure?.ticket){ { svelteHTML.createElement("p", { "class":`ticket`,});text.ticket;  { svelteHTML.createElement("b", {...__sveltets_2_empty({"data-ticket":true}),});failure.ticket; } }}
   { svelteHTML.createElement("button", {   "class":`fs-button primary`,"aria-disabled":busy,});text.join; }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
const JoinForm__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type JoinForm__SvelteComponent_ = ReturnType<typeof JoinForm__SvelteComponent_>;
/*Ωignore_endΩ*/export default JoinForm__SvelteComponent_;