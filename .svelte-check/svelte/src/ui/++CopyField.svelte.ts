///<reference types="svelte" />
;
  import type { Locale } from '../messages/locale.ts';
  import { shareMessages } from '../messages/share/index.ts';
;

  interface Props {
    label: string;
    action: string;
    value: string;
    locale: Locale;
  };function $$render() {


  const { label, action, value, locale }: Props = $props();
  const text = $derived(shareMessages[locale]);

  let field: HTMLInputElement;
  let outcome: 'copied' | 'notCopied' | undefined = $state();

  async function copy(): Promise<void> {
    field.select();
    try {
      await navigator.clipboard.writeText(value);
      outcome = 'copied';
    } catch {
      // Outside a secure context there is no `navigator.clipboard`.
      const older: { execCommand(name: string): boolean } = document;
      outcome = older.execCommand('copy') ? 'copied' : 'notCopied';
    }
  }
;
async () => {


 { svelteHTML.createElement("div", {});
   { const $$_input1 = svelteHTML.createElement("input", {          "class":`fs-input`,"readonly":true,"aria-label":label,value,"onfocus":() => field.select(),});field = $$_input1;}
   { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":copy,});action; }
   { svelteHTML.createElement("span", { "role":`status`,});outcome && text[outcome]; }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Text to take away, with a button that copies it. It works on plain HTTP too. */
const CopyField__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type CopyField__SvelteComponent_ = ReturnType<typeof CopyField__SvelteComponent_>;
/*Ωignore_endΩ*/export default CopyField__SvelteComponent_;