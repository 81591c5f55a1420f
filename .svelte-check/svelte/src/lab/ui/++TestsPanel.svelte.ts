///<reference types="svelte" />
;
  import { onDestroy } from 'svelte';
  import type { Machine } from '../../../sim-core/machines/settings.ts';
  import { type GeneratorOptions, WORDS } from '../generator/generate.ts';
  import type { Coverage } from '../generator/pairs.ts';
  import { describeGeneratorProblem, describeSuite } from '../../messages/lab/generator/index.ts';
  import { labPageMessages } from '../../messages/lab/page/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import { download } from '../../ui/download.ts';
  import { Errand } from './errand.svelte.ts';
  import type { Jobs } from './jobs.ts';
  import Progress from './Progress.svelte';
;

  interface Props {
    isa: GeneratorOptions['isa'];
    machine: Machine;
    instructions: string;
    locale: Locale;
    oninstructions: (instructions: string) => void;
    onuse: (source: string) => void;
  };function $$render() {


  const { isa, machine, instructions, locale, oninstructions, onuse }: Props = $props();
  const text = $derived(labPageMessages[locale].tests);
  const errand = new Errand();
  onDestroy(() => errand.stop());

  const SIZES = [WORDS.min, 256, 512, WORDS.max];
  let coverage: Coverage = $state('pairs');
  let words = $state(WORDS.max);
  let made: ReturnType<Jobs['generate']> | undefined = $state.raw();
  let chosen = $state(0);

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    const options = { isa, instructions, coverage, words, delaySlot: machine.delaySlot };
    errand.run('generate', [options, machine, locale], (result) => ([made, chosen] = [result, 0]));
  }
;
async () => {


 { svelteHTML.createElement("form", {  "class":`stack`,onsubmit,});
   { svelteHTML.createElement("label", { "class":`stack`,});
     { svelteHTML.createElement("span", { "class":`fs-field`,});text.instructions; }
     { svelteHTML.createElement("input", {           "class":`fs-input`,"spellcheck":`false`,"autocapitalize":`off`,"value":instructions,"oninput":(event) => oninstructions(event.currentTarget.value),});}
   }
   { svelteHTML.createElement("div", { "class":`row`,});
     { svelteHTML.createElement("button", { "class":`fs-button primary`,});text.generate; }
     { svelteHTML.createElement("label", { "class":`fs-field`,});
      text.coverage;
       { svelteHTML.createElement("select", {   "class":`fs-select`,"bind:value":coverage,});/*Ωignore_startΩ*/() => coverage = __sveltets_2_any(null);/*Ωignore_endΩ*/
           for(let [value, name] of __sveltets_2_ensureArray(Object.entries(text.coverages))){value; { svelteHTML.createElement("option", {value,});name; }}
       }
     }
     { svelteHTML.createElement("label", { "class":`fs-field`,});
      text.words;
       { svelteHTML.createElement("select", {   "class":`fs-select`,"bind:value":words,});/*Ωignore_startΩ*/() => words = __sveltets_2_any(null);/*Ωignore_endΩ*/
           for(let size of __sveltets_2_ensureArray(SIZES)){size; { svelteHTML.createElement("option", { "value":size,});size; }}
       }
     }
     { const $$_ssergorP2C = __sveltets_2_ensureComponent(Progress); new $$_ssergorP2C({ target: __sveltets_2_any(), props: {  errand,locale,}});}
   }
 }
 { svelteHTML.createElement("div", {    "class":`stack`,"aria-live":`polite`,...__sveltets_2_empty({"data-suite":true}),});
  if(made){
    const { suite, archive } = made;
    if(suite.ok){
          for(let sentence of __sveltets_2_ensureArray((describeSuite(suite, locale)))){let i = 1;i;
         { svelteHTML.createElement("p", { "class":i === 0 ? 'fs-notice good' : 'fs-field',}); { svelteHTML.createElement("span", {}); { const $$_ecnetneS3C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS3C({ target: __sveltets_2_any(), props: {  "text":sentence,}});} } }
      }
       { svelteHTML.createElement("div", { "class":`row`,});
         { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => download('cpu-tests.zip', archive),});
          text.download;
         }
         { svelteHTML.createElement("select", {     "class":`fs-select`,"aria-label":text.heading,"bind:value":chosen,});/*Ωignore_startΩ*/() => chosen = __sveltets_2_any(null);/*Ωignore_endΩ*/
              for(let { name } of __sveltets_2_ensureArray(suite.programs)){let i = 1;name; { svelteHTML.createElement("option", { "value":i,});name; }}
         }
         { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => onuse(suite.programs[chosen].source),});
          text.use;
         }
       }
    }else{
          for(let problem of __sveltets_2_ensureArray(suite.problems)){let i = 1;i;
         { svelteHTML.createElement("p", { "class":`fs-notice bad`,}); { const $$_ecnetneS2C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS2C({ target: __sveltets_2_any(), props: {  "text":describeGeneratorProblem(problem, locale),}});} }
      }
    }
  }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Writes self-checking programs from the instructions that the reader lists. */
const TestsPanel__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type TestsPanel__SvelteComponent_ = ReturnType<typeof TestsPanel__SvelteComponent_>;
/*Ωignore_endΩ*/export default TestsPanel__SvelteComponent_;