///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import type { Bench } from './bench.svelte.ts';
  import './row.css';

;type $$ComponentProps =  { bench: Bench; locale: Locale };function $$render() {


  const { bench, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(workbenchMessages[locale]);
  const { result, phase, stale } = $derived(bench.run);
  const lastLines = $derived(result.output.slice(-240).trimEnd().split('\n').slice(-3).join('\n'));

  let line = $state('');

  function send(event: SubmitEvent): void {
    event.preventDefault();
    const { setup } = bench.work;
    bench.edit({ setup: { ...setup, input: `${setup?.input ?? ''}${line}\n` } });
    bench.run.goTo(Infinity);
    line = '';
  }
;
async () => {


if(result.stop === 'input' && phase === 'done' && !stale){
   { svelteHTML.createElement("form", {   "class":`fs-row fs-screen-only`,"onsubmit":send,});
    if(lastLines){ { svelteHTML.createElement("samp", {});lastLines; }}
     { svelteHTML.createElement("input", {               "class":`fs-input`,"aria-label":text.typeInput,"placeholder":text.typeInput,"autocomplete":`off`,"autocapitalize":`off`,"spellcheck":`false`,"bind:value":line,});/*Ωignore_startΩ*/() => line = __sveltets_2_any(null);/*Ωignore_endΩ*/}
     { svelteHTML.createElement("button", { "class":`fs-button primary`,});text.send; }
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => bench.edit({ inputEnded: true }),});
      text.endInput;
     }
   }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Takes a line of input while the program waits for one, under the end of what it has printed. */
const InputPrompt__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type InputPrompt__SvelteComponent_ = ReturnType<typeof InputPrompt__SvelteComponent_>;
/*Ωignore_endΩ*/export default InputPrompt__SvelteComponent_;