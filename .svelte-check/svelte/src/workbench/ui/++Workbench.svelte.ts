///<reference types="svelte" />
;
  import { onMount, untrack } from 'svelte';
  import type { Locale } from '../../messages/locale.ts';
  import { shareMessages } from '../../messages/share/index.ts';
  import { storageMessages } from '../../messages/storage/index.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import type { Remark } from '../../notebook/editor/remark.ts';
  import Remarks from '../../notebook/editor/Remarks.svelte';
  import MakeQuestion from './MakeQuestion.svelte';
  import SharePanel from '../../notebook/share/SharePanel.svelte';
  import { MAIN_FILE } from '../../notebook/share/work.ts';
  import { preference, watchPreference } from '../../notebook/storage/preferences.ts';
  import WorkArea from './WorkArea.svelte';
  import { dropping } from '../../ui/dropping.ts';
  import type { Example } from '../examples.ts';
  import ExportChoice from './ExportChoice.svelte';
  import { openFiles } from '../open-files.ts';
  import OpenPanel from './OpenPanel.svelte';
  import PresentButton from './PresentButton.svelte';
  import SavePanel from './SavePanel.svelte';
  import Sheet from '../../ui/Sheet.svelte';
  import SheetButton from '../../ui/SheetButton.svelte';
  import { TabSession } from './tab-session.svelte.ts';

;type $$ComponentProps =  { locale: Locale; examples: readonly Example[] };function $$render() {
 const opener/*Ωignore_positionΩ*/ = (name: keyof typeof text.sheets, kind = 'quiet', disabled = false)/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { const $$_nottuBteehS0C = __sveltets_2_ensureComponent(SheetButton); new $$_nottuBteehS0C({ target: __sveltets_2_any(), props: {      "label":text.sheets[name],kind,disabled,"onclick":() => (sheet = name),}});}
};return __sveltets_2_any(0)};

  const props:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const { locale, examples } = untrack(() => ({ ...props }));
  const text = workbenchMessages[locale];
  const session = new TabSession(locale, {
    work: examples[0].works[preference('isa')],
    example: examples[0].name,
  });
  const bench = $derived(session.bench);

  /** Lets the cursor come to rest before its place is noted. */
  const REMEMBER_DELAY_MS = 300;

  let sheet: keyof typeof text.sheets | undefined = $state();
  let refusal: readonly Remark[] = $state.raw([]);

  function open(...what: Parameters<TabSession['open']>): void {
    sheet = undefined;
    refusal = [];
    session.open(...what);
  }

  async function receive(files: readonly File[]): Promise<void> {
    if (files.length === 0) return;
    const opening = await openFiles(files, bench.work, locale);
    sheet = undefined;
    if ('work' in opening) open(opening.work);
    else refusal = opening.remarks;
  }

  const ondropcapture = dropping(receive);

  $effect(() => (session.origin.id === undefined ? undefined : session.watch(session.origin.id)));
  $effect(() => {
    void bench.run.cycle;
    const timer = setTimeout(() => session.remember(), REMEMBER_DELAY_MS);
    return () => clearTimeout(timer);
  });

  onMount(() => {
    let shown = preference('isa');
    // The site's switch turns an untouched example into its twin, and leaves the reader's own work alone.
    return watchPreference('isa', (set) => {
      const example = examples.find(({ name }) => name === session.origin.example);
      const { views, options, wide } = bench.work;
      if (example && set !== shown) open({ ...example.works[set], views, options, wide }, session.origin);
      shown = set;
    });
  });
;
async () => {


 { svelteHTML.createElement("svelte:window", {        "onhashchange":() => session.followLink(),"onpagehide":() => session.remember(),"ondragovercapture":ondropcapture,ondropcapture,});}



 { svelteHTML.createElement("div", {  "class":`workbench not-content`,...__sveltets_2_empty({"data-workbench":true}),});
   { svelteHTML.createElement("div", { "class":`toolbar fs-screen-only`,});
     { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button quiet`,"onclick":() => open({ files: [{ name: MAIN_FILE, text: '' }] }, { example: 'blank' }),});
      text.blank;
     }
    ;__sveltets_2_ensureSnippet(opener('examples'));
    ;__sveltets_2_ensureSnippet(opener('open'));
    ;__sveltets_2_ensureSnippet(opener('save'));
    ;__sveltets_2_ensureSnippet(opener('export', 'quiet', bench.run.stale));
     { svelteHTML.createElement("span", { "class":`roomy`,}); { const $$_noitseuQekaM3C = __sveltets_2_ensureComponent(MakeQuestion); new $$_noitseuQekaM3C({ target: __sveltets_2_any(), props: {  bench,locale,}});} }
     { svelteHTML.createElement("span", { "class":`kept roomy`,});session.origin.id && !session.storageProblem ? text.kept : ''; }
     { svelteHTML.createElement("span", { "class":`showing`,});
       { const $$_nottuBtneserP3C = __sveltets_2_ensureComponent(PresentButton); new $$_nottuBtneserP3C({ target: __sveltets_2_any(), props: {  bench,locale,}});}
      ;__sveltets_2_ensureSnippet(opener('share', 'primary'));
     }
   }
   { svelteHTML.createElement("div", {   "class":`notices`,"role":`alert`,});
    if(session.linkProblem){
       { svelteHTML.createElement("p", { "class":`fs-notice bad`,});shareMessages[locale].problems[session.linkProblem]; text.unharmed; }
    }
    if(session.storageProblem === 'corrupt' || session.storageProblem === 'newer'){
       { svelteHTML.createElement("p", { "class":`fs-notice`,});text.shelfProblems[session.storageProblem]; }
    } else if (session.storageProblem){
       { svelteHTML.createElement("p", { "class":`fs-notice`,});storageMessages[locale][session.storageProblem]; }
    }
     { const $$_skrameR2C = __sveltets_2_ensureComponent(Remarks); new $$_skrameR2C({ target: __sveltets_2_any(), props: {     "remarks":refusal,locale,"footer":text.notOpened,}});}
   }
  bench; { { const $$_aerAkroW1C = __sveltets_2_ensureComponent(WorkArea); new $$_aerAkroW1C({ target: __sveltets_2_any(), props: {  bench,locale,}});}}

  if(sheet){
     { const $$_teehS1C = __sveltets_2_ensureComponent(Sheet); new $$_teehS1C({ target: __sveltets_2_any(), props: {      children:() => { return __sveltets_2_any(0); },"title":text.sheets[sheet],"wide":sheet === 'export',locale,"onclose":() => (sheet = undefined),}});
      if(sheet === 'examples'){
         { svelteHTML.createElement("ul", { "class":`choices`,});
             for(let { name, works } of __sveltets_2_ensureArray(examples)){name;
             { svelteHTML.createElement("li", {});
               { svelteHTML.createElement("button", {   "type":`button`,"onclick":() => open(works[preference('isa')], { example: name }),});
                 { svelteHTML.createElement("b", {});text.examples[name][0]; }
                 { svelteHTML.createElement("span", {});text.examples[name][1]; }
               }
             }
          }
         }
      } else if (sheet === 'open'){
         { const $$_lenaPnepO2C = __sveltets_2_ensureComponent(OpenPanel); new $$_lenaPnepO2C({ target: __sveltets_2_any(), props: {      session,locale,"onfiles":receive,"onsaved":({ work, id }) => open(work, { id }),}});}
      } else if (sheet === 'save'){
         { const $$_lenaPevaS2C = __sveltets_2_ensureComponent(SavePanel); new $$_lenaPevaS2C({ target: __sveltets_2_any(), props: {  bench,locale,}});}
      } else if (sheet === 'export'){
         { const $$_eciohCtropxE2C = __sveltets_2_ensureComponent(ExportChoice); new $$_eciohCtropxE2C({ target: __sveltets_2_any(), props: {  bench,locale,}});}
      }else{
         { const $$_lenaPerahS2C = __sveltets_2_ensureComponent(SharePanel); new $$_lenaPerahS2C({ target: __sveltets_2_any(), props: {   "work":bench.snapshot(),locale,}});}
         { svelteHTML.createElement("div", { "class":`cramped`,}); { const $$_noitseuQekaM3C = __sveltets_2_ensureComponent(MakeQuestion); new $$_noitseuQekaM3C({ target: __sveltets_2_any(), props: {  bench,locale,}});} }
      }
     Sheet}
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The workbench page: a work area, and the ways to open, save, export and share what is on it. */
const Workbench__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Workbench__SvelteComponent_ = ReturnType<typeof Workbench__SvelteComponent_>;
/*Ωignore_endΩ*/export default Workbench__SvelteComponent_;