///<reference types="svelte" />
;
  import { onDestroy, tick } from 'svelte';
  import type { Machine } from '../../../sim-core/machines/settings.ts';
  import type { Mode } from '../compare/judge.ts';
  import type { MachineFit } from '../diagnosis/machine-search.ts';
  import { bugsOf, oneOfEach } from '../faults/bugs.ts';
  import type { ColumnMap } from '../log/roles.ts';
  import type { DiffOutcome } from '../report.ts';
  import { nameBug } from '../../messages/lab/causes/index.ts';
  import { describeLogProblem } from '../../messages/lab/index.ts';
  import { labPageMessages } from '../../messages/lab/page/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { machineOf } from '../../views/machine-of.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import ColumnMapper from './ColumnMapper.svelte';
  import { Errand } from './errand.svelte.ts';
  import FileButton from './FileButton.svelte';
  import Findings from './Findings.svelte';
  import type { Subject } from './jobs.ts';
  import Progress from './Progress.svelte';
;

  interface Props {
    subject: Subject | undefined;
    machine: Machine;
    locale: Locale;
    onmachine: (machine: Machine) => void;
  };function $$render() {


  const { subject, machine, locale, onmachine }: Props = $props();
  const text = $derived(labPageMessages[locale].log);
  const errand = new Errand();
  onDestroy(() => errand.stop());

  let pasted = $state('');
  let file: File | undefined = $state.raw();
  let mode: Mode | 'auto' = $state('auto');
  let map: ColumnMap = $state.raw({});
  let lacking: 'needsProgram' | 'needsLog' | undefined = $state();
  let found: { outcome: DiffOutcome; subject: Subject; log: File | string } | undefined = $state.raw();
  let mapping = $state(false);
  const samples = $derived(oneOfEach(bugsOf(machine)));

  function compare(): void {
    const [of, log] = [subject, file ?? pasted];
    lacking = !of ? 'needsProgram' : !file && pasted.trim() === '' ? 'needsLog' : undefined;
    if (!of || lacking) return;
    const options = { map, mode: mode === 'auto' ? undefined : mode };
    errand.run('diff', [of, file ?? new Blob([`${pasted}\n`]), options], (outcome) => {
      found = { outcome, subject: of, log };
      mapping ||= !outcome.ok;
    });
  }

  function take(chosen: File): void {
    file = chosen;
    compare();
  }

  function ondrop(event: DragEvent): void {
    const dropped = event.dataTransfer?.files[0];
    if (!dropped) return;
    event.preventDefault();
    take(dropped);
  }

  function trySample(index: number): void {
    if (!subject) return void (lacking = 'needsProgram');
    errand.run('sample', [subject, samples[index]], (log) => {
      [pasted, file, map] = [log, undefined, {}];
      compare();
    });
  }

  async function onfit({ preset, settings }: MachineFit): Promise<void> {
    onmachine(machineOf({ preset, ...settings }));
    await tick();
    compare();
  }

  function remap(changed: ColumnMap): void {
    map = changed;
    compare();
  }
;
async () => {


if(file){
   { svelteHTML.createElement("div", { "class":`row`,});
     { svelteHTML.createElement("strong", {});text.chosen(file.name, Math.ceil(file.size / 1000)); }
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => (file = undefined),});text.remove; }
   }
}else{
   { svelteHTML.createElement("label", { "class":`stack`,});
     { svelteHTML.createElement("span", { "class":`fs-field`,});text.label; }
     { svelteHTML.createElement("textarea", {        "class":`fs-input`,"rows":7,"spellcheck":`false`,"bind:value":pasted,ondrop,});/*Ωignore_startΩ*/() => pasted = __sveltets_2_any(null);/*Ωignore_endΩ*/ }
   }
}
 { svelteHTML.createElement("div", { "class":`row`,});
   { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button primary`,"onclick":compare,});text.compare; }
   { const $$_nottuBeliF1C = __sveltets_2_ensureComponent(FileButton); new $$_nottuBeliF1C({ target: __sveltets_2_any(), props: {    "label":text.open,"onfile":take,}});}
   { svelteHTML.createElement("label", { "class":`fs-field`,});
    text.mode;
     { svelteHTML.createElement("select", {     "class":`fs-select`,"bind:value":mode,"onchange":() => found && compare(),});/*Ωignore_startΩ*/() => mode = __sveltets_2_any(null);/*Ωignore_endΩ*/
         for(let [value, name] of __sveltets_2_ensureArray(Object.entries(text.modes))){value; { svelteHTML.createElement("option", {value,});name; }}
     }
   }
   { const $$_ssergorP1C = __sveltets_2_ensureComponent(Progress); new $$_ssergorP1C({ target: __sveltets_2_any(), props: {  errand,locale,}});}
 }
if(samples.length > 0 && !file){
   { svelteHTML.createElement("label", { "class":`fs-field sample`,});
    text.sample;
     { svelteHTML.createElement("select", {   "class":`fs-select`,"onchange":(event) => trySample(Number(event.currentTarget.value)),});
       { svelteHTML.createElement("option", {"value":"","disabled":true,"selected":true,});text.choose; }
          for(let bug of __sveltets_2_ensureArray(samples)){let i = 1;i; { svelteHTML.createElement("option", { "value":i,});nameBug(bug, locale); }}
     }
   }
}
 { svelteHTML.createElement("div", {    "class":`stack wide`,"aria-live":`polite`,...__sveltets_2_empty({"data-findings":true}),});
  if(lacking){
     { svelteHTML.createElement("p", { "class":`fs-notice`,});text[lacking]; }
  } else if (found){
    const { outcome } = found;
    if(found.subject !== subject || found.log !== (file ?? pasted)){ { svelteHTML.createElement("p", { "class":`fs-notice`,});
        text.outdated;
       }}
    if(outcome.ok){
       { const $$_sgnidniF1C = __sveltets_2_ensureComponent(Findings); new $$_sgnidniF1C({ target: __sveltets_2_any(), props: {    "report":outcome.report,locale,onfit,}});}
    }else{
       { svelteHTML.createElement("p", { "class":`fs-notice bad`,});
         { const $$_ecnetneS2C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS2C({ target: __sveltets_2_any(), props: {  "text":describeLogProblem(outcome.problem, locale),}});}
        outcome.columns.length > 0 ? text.mapHint : '';
       }
    }
  }
 }
if(found && found.outcome.columns.length > 0){
  const { outcome } = found;
   { svelteHTML.createElement("details", { "bind:open":mapping,});/*Ωignore_startΩ*/() => mapping = __sveltets_2_any(null);/*Ωignore_endΩ*/
     { svelteHTML.createElement("summary", {});text.columns; }
     { const $$_reppaMnmuloC1C = __sveltets_2_ensureComponent(ColumnMapper); new $$_reppaMnmuloC1C({ target: __sveltets_2_any(), props: {         "columns":outcome.columns,"assignments":outcome.ok ? outcome.report.assignments : undefined,map,locale,"onchange":remap,}});}
   }
}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Takes a log, compares it with the reference, and shows what was found. */
const LogPanel__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type LogPanel__SvelteComponent_ = ReturnType<typeof LogPanel__SvelteComponent_>;
/*Ωignore_endΩ*/export default LogPanel__SvelteComponent_;