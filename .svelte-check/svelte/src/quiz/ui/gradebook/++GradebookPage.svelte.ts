///<reference types="svelte" />
;
  import { onDestroy, onMount } from 'svelte';
  import { textIn } from '../../../questions/question.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { deskMessages } from '../../../messages/quiz/desk/index.ts';
  import { gradebookMessages } from '../../../messages/quiz/gradebook/index.ts';
  import { describeRefusal } from '../../../messages/quiz/submissions/index.ts';
  import Remarks from '../../../notebook/editor/Remarks.svelte';
  import { stemOf } from '../../../ui/download.ts';
  import { dropping } from '../../../ui/dropping.ts';
  import FilePicker from '../../../ui/FilePicker.svelte';
  import Sheet from '../../../ui/Sheet.svelte';
  import SheetButton from '../../../ui/SheetButton.svelte';
  import { Clerk } from '../clerk.svelte.ts';
  import { type Draft, type Drafts, draftSlot } from '../desk/draft.ts';
  import DraftList from '../desk/DraftList.svelte';
  import type { Checked, Graded } from '../jobs.ts';
  import { remarksOf, textOfFile } from '../quiz-file.ts';
  import Working from '../Working.svelte';
  import GradeTables from './GradeTables.svelte';
  import { readSubmissions } from './read-submissions.ts';

;type $$ComponentProps =  { locale: Locale };function $$render() {


  const { locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(deskMessages[locale].book);
  const clerk = new Clerk();
  const MAX_LISTED = 200;

  let onDesk: Drafts | undefined = $state.raw();
  let choosing = $state(false);
  let quiz: Draft | undefined = $state.raw();
  let files: readonly File[] = $state.raw([]);
  let refusal: string | undefined = $state();
  let checked: Checked | undefined = $state.raw();
  let graded: Graded | undefined = $state.raw();
  let folderInput: HTMLInputElement;

  async function grade(): Promise<void> {
    const [source, given] = [quiz, files];
    graded = undefined;
    if (!source) return;
    const { readable, refused } = await readSubmissions(given);
    if (source !== quiz || given !== files) return;
    checked = await clerk.run('check', source.text, '', 'mips');
    if (!checked?.whole || given.length === 0) return;
    const result = await clerk.run('grade', source.text, readable);
    if (result) graded = { ...result, refused: [...refused, ...result.refused] };
  }

  function use(draft: Draft): void {
    [quiz, refusal, choosing] = [draft, undefined, false];
    grade();
  }

  async function openQuiz(file: File): Promise<void> {
    const read = await textOfFile(file, locale);
    if ('text' in read) use({ name: file.name, text: read.text });
    else refusal = read.refusal;
  }

  function setFiles(next: readonly File[]): void {
    files = next;
    grade();
  }

  /** A quiz among them is told by its name. */
  function receive(given: File[]): void {
    const source = given.find(({ name }) => /\.ya?ml$/i.test(name));
    setFiles([...files, ...given.filter((file) => file !== source)]);
    if (source) openQuiz(source);
  }
  const ondrop = dropping(receive);

  onMount(() => void (onDesk = draftSlot.read().value));
  onDestroy(() => clerk.stop());
;
async () => {


 { svelteHTML.createElement("svelte:window", {    "ondragovercapture":ondrop,"ondropcapture":ondrop,});}

 { svelteHTML.createElement("div", {  "class":`page`,...__sveltets_2_empty({"data-gradebook":true}),});
   { svelteHTML.createElement("div", { "class":`step`,});
     { svelteHTML.createElement("b", {}); text.quiz; }
     { const $$_rekciPeliF2C = __sveltets_2_ensureComponent(FilePicker); new $$_rekciPeliF2C({ target: __sveltets_2_any(), props: {    "label":deskMessages[locale].chooseQuiz,"onfiles":([file]) => file && openQuiz(file),}});}
    if(onDesk){ { const $$_nottuBteehS2C = __sveltets_2_ensureComponent(SheetButton); new $$_nottuBteehS2C({ target: __sveltets_2_any(), props: {        "label":text.fromDesk,"kind":"","disabled":false,"onclick":() => (choosing = true),}});}}
    if(checked?.head){ { svelteHTML.createElement("span", {});
        text.opened(textIn(checked.head.title, locale), checked.head.version);
       }}
   }
   { svelteHTML.createElement("div", { "class":`step`,});
     { svelteHTML.createElement("b", {}); text.submissions; }
     { const $$_rekciPeliF2C = __sveltets_2_ensureComponent(FilePicker); new $$_rekciPeliF2C({ target: __sveltets_2_any(), props: {    "label":text.chooseFiles,"multiple":true,"onfiles":receive,}});}
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => folderInput.click(),});text.chooseFolder; }
     { const $$_input2 = svelteHTML.createElement("input", {        "type":`file`,"hidden":true,"webkitdirectory":true,"onchange":() => (receive([...(folderInput.files ?? [])]), (folderInput.value = '')),});folderInput = $$_input2;}
    if(files.length > 0){
       { svelteHTML.createElement("span", {});text.files(files.length); }
       { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => setFiles([]),});text.clear; }
    }
   }
   { const $$_gnikroW1C = __sveltets_2_ensureComponent(Working); new $$_gnikroW1C({ target: __sveltets_2_any(), props: {  clerk,locale,}});}
  if(refusal){ { svelteHTML.createElement("p", {   "class":`fs-notice bad`,"role":`alert`,});refusal; }}
  if(checked){ { const $$_skrameR1C = __sveltets_2_ensureComponent(Remarks); new $$_skrameR1C({ target: __sveltets_2_any(), props: {      "remarks":remarksOf({ ...checked, warnings: [] }, locale),locale,"footer":!checked.whole ? text.mendFirst : gradebookMessages[locale].despiteFaults,}});}}
   { svelteHTML.createElement("p", { "role":`status`,});
    if(graded){ { svelteHTML.createElement("b", {});text.graded(graded.book?.rows.length ?? 0, graded.refused.length); }
    } else if (files.length > 0 && !quiz){text.needsQuiz;}
   }
  if(graded && graded.refused.length > 0){
     { svelteHTML.createElement("ul", {  "class":`fs-notice`,...__sveltets_2_empty({"data-refused":true}),});
          for(let one of __sveltets_2_ensureArray((graded.refused.slice(0, MAX_LISTED)))){let i = 1;i; { svelteHTML.createElement("li", {});
           { svelteHTML.createElement("b", {});one.file; }
          describeRefusal(one, locale);
         }}
      if(graded.refused.length > MAX_LISTED){ { svelteHTML.createElement("li", {});  }}
     }
  }
  if(graded?.book && quiz){ { const $$_selbaTedarG1C = __sveltets_2_ensureComponent(GradeTables); new $$_selbaTedarG1C({ target: __sveltets_2_any(), props: {     "book":graded.book,"stem":stemOf(quiz.name),locale,}});}}
  if(choosing && onDesk){
     { const $$_teehS1C = __sveltets_2_ensureComponent(Sheet); new $$_teehS1C({ target: __sveltets_2_any(), props: {    children:() => { return __sveltets_2_any(0); },"title":text.fromDesk,locale,"onclose":() => (choosing = false),}});
       { const $$_tsiLtfarD2C = __sveltets_2_ensureComponent(DraftList); new $$_tsiLtfarD2C({ target: __sveltets_2_any(), props: {       "title":deskMessages[locale].handedOut,"drafts":onDesk.handedOut,locale,"onchoose":use,}});}
       { const $$_tsiLtfarD2C = __sveltets_2_ensureComponent(DraftList); new $$_tsiLtfarD2C({ target: __sveltets_2_any(), props: {       "title":text.onDesk,"drafts":[onDesk.current],locale,"onchoose":use,}});}
     Sheet}
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Grades submissions from the instructor's quiz. Nothing leaves the browser, and nothing is kept in it. */
const GradebookPage__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type GradebookPage__SvelteComponent_ = ReturnType<typeof GradebookPage__SvelteComponent_>;
/*Ωignore_endΩ*/export default GradebookPage__SvelteComponent_;