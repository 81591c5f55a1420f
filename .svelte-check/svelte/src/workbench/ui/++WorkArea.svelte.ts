///<reference types="svelte" />
;
  import { onMount, untrack } from 'svelte';
  import type { Locale } from '../../messages/locale.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import RunStatus from '../../notebook/run/RunStatus.svelte';
  import Totals from '../../notebook/run/Totals.svelte';
  import Transport from '../../notebook/run/Transport.svelte';
  import type { Bench } from './bench.svelte.ts';
  import BreakButtons from './BreakButtons.svelte';
  import BreakpointList from './BreakpointList.svelte';
  import FileEditor from './FileEditor.svelte';
  import FileTabs from './FileTabs.svelte';
  import InputPrompt from './InputPrompt.svelte';
  import MachinePanel from './MachinePanel.svelte';
  import SetupPanel from './SetupPanel.svelte';
  import ViewChooser from './ViewChooser.svelte';
  import Views from './Views.svelte';
;

  interface Props {
    bench: Bench;
    locale: Locale;
    /** Inside another course's page, which has chosen the machine and the views. */
    embedded?: boolean;
  };function $$render() {


  const { bench, locale, embedded = false }: Props = $props();
  const text = $derived(workbenchMessages[locale]);
  const { run } = untrack(() => bench);

  onMount(() => run.attach());

  // A board's button adds its interrupt to the run, and from there it becomes part of the work.
  $effect(() => {
    const { setup } = run.request;
    untrack(() => setup !== bench.work.setup && bench.arrange({ setup }, 'edit'));
  });
;
async () => {


 { svelteHTML.createElement("div", {   "class":`work-area`,});bench.work.wide;embedded;
   { svelteHTML.createElement("div", { "class":`side`,});
     { svelteHTML.createElement("section", {   "class":`program`,"aria-label":text.source,});
      if(!embedded || bench.fileNames.length > 1){ { const $$_sbaTeliF3C = __sveltets_2_ensureComponent(FileTabs); new $$_sbaTeliF3C({ target: __sveltets_2_any(), props: {    bench,locale,"fixed":embedded,}});}}
      bench.file; { { const $$_rotidEeliF3C = __sveltets_2_ensureComponent(FileEditor); new $$_rotidEeliF3C({ target: __sveltets_2_any(), props: {    bench,"file":bench.file,locale,}});}}
      if(bench.hasRun || run.request.source.trim() || bench.work.binary){
         { svelteHTML.createElement("div", { "class":`status`,}); { const $$_sutatSnuR4C = __sveltets_2_ensureComponent(RunStatus); new $$_sutatSnuR4C({ target: __sveltets_2_any(), props: {    run,locale,"drawn":bench.hasRun,}});} }
      }
     }
     { svelteHTML.createElement("section", {   "class":`settings`,"aria-label":text.settings,});
      if(bench.hasRun){ { svelteHTML.createElement("div", { });run.stale; { const $$_slatoT4C = __sveltets_2_ensureComponent(Totals); new $$_slatoT4C({ target: __sveltets_2_any(), props: {  run,locale,}});} }}
       { const $$_lenaPenihcaM3C = __sveltets_2_ensureComponent(MachinePanel); new $$_lenaPenihcaM3C({ target: __sveltets_2_any(), props: {    bench,locale,"brief":embedded,}});}
      if(!embedded){
         { const $$_lenaPputeS3C = __sveltets_2_ensureComponent(SetupPanel); new $$_lenaPputeS3C({ target: __sveltets_2_any(), props: {  bench,locale,}});}
         { const $$_tsiLtniopkaerB3C = __sveltets_2_ensureComponent(BreakpointList); new $$_tsiLtniopkaerB3C({ target: __sveltets_2_any(), props: {  bench,locale,}});}
      }
     }
   }
   { svelteHTML.createElement("section", {   "class":`run`,"aria-label":text.run,});
    if(bench.hasRun){
       { svelteHTML.createElement("div", { "class":`cursor`,});
         { svelteHTML.createElement("div", { "class":`transport`,});
           { const $$_tropsnarT4C = __sveltets_2_ensureComponent(Transport); new $$_tropsnarT4C({ target: __sveltets_2_any(), props: {    run,locale,"scope":document.body,}});}
           { const $$_snottuBkaerB4C = __sveltets_2_ensureComponent(BreakButtons); new $$_snottuBkaerB4C({ target: __sveltets_2_any(), props: {  bench,locale,}});}
         }
         { const $$_tpmorPtupnI3C = __sveltets_2_ensureComponent(InputPrompt); new $$_tpmorPtupnI3C({ target: __sveltets_2_any(), props: {  bench,locale,}});}
       }
      if(!embedded){ { const $$_resoohCweiV2C = __sveltets_2_ensureComponent(ViewChooser); new $$_resoohCweiV2C({ target: __sveltets_2_any(), props: {  bench,locale,}});}}
       { svelteHTML.createElement("div", { });run.stale; { const $$_sweiV3C = __sveltets_2_ensureComponent(Views); new $$_sweiV3C({ target: __sveltets_2_any(), props: {  bench,locale,}});} }
    }else{
       { svelteHTML.createElement("p", { "class":`waiting`,});text.nothingYet; }
    }
   }
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A piece of work: its program and machine beside the views of its run. */
const WorkArea__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type WorkArea__SvelteComponent_ = ReturnType<typeof WorkArea__SvelteComponent_>;
/*Ωignore_endΩ*/export default WorkArea__SvelteComponent_;