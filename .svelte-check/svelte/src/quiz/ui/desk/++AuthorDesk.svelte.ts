///<reference types="svelte" />
;
  import { onDestroy, onMount, tick, untrack } from 'svelte';
  import type { Locale } from '../../../messages/locale.ts';
  import { deskMessages } from '../../../messages/quiz/desk/index.ts';
  import { playerMessages } from '../../../messages/quiz/player/index.ts';
  import { shareMessages } from '../../../messages/share/index.ts';
  import { storageMessages } from '../../../messages/storage/index.ts';
  import type { Example } from '../../examples.ts';
  import { familyFor } from '../../quiz.ts';
  import Remarks from '../../../notebook/editor/Remarks.svelte';
  import { download } from '../../../ui/download.ts';
  import CopyField from '../../../ui/CopyField.svelte';
  import { addressOf, fragmentOf, siteAddress } from '../../../notebook/share/write-link.ts';
  import { preference, watchPreference } from '../../../notebook/storage/preferences.ts';
  import Segments from '../../../ui/Segments.svelte';
  import { dropping } from '../../../ui/dropping.ts';
  import FilePicker from '../../../ui/FilePicker.svelte';
  import Sheet from '../../../ui/Sheet.svelte';
  import SheetButton from '../../../ui/SheetButton.svelte';
  import { Clerk } from '../clerk.svelte.ts';
  import type { Checked } from '../jobs.ts';
  import { remarksOf } from '../quiz-file.ts';
  import Working from '../Working.svelte';
  import Answers from './Answers.svelte';
  import { Desk } from './desk.svelte.ts';
  import type { Draft } from './draft.ts';
  import DraftList from './DraftList.svelte';
  import Examples from './Examples.svelte';
  import HandOut from './HandOut.svelte';
  import Preview from './Preview.svelte';
  import QuizEditor from './QuizEditor.svelte';

;type $$ComponentProps =  { locale: Locale };function $$render() {
 const opener/*Ωignore_positionΩ*/ = (name: keyof typeof text.sheets, kind: string, disabled = false)/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { const $$_nottuBteehS0C = __sveltets_2_ensureComponent(SheetButton); new $$_nottuBteehS0C({ target: __sveltets_2_any(), props: {      "label":text.sheets[name],kind,disabled,"onclick":() => (sheet = name),}});}
};return __sveltets_2_any(0)};

  const props:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const locale = untrack(() => props.locale);
  const text = deskMessages[locale];
  const desk = new Desk(locale);
  const clerk = new Clerk();
  const PAUSE_MS = 300;

  const { current: draft, earlier, handedOut } = $derived(desk.drafts);
  let view: keyof typeof text.views = $state('answers');
  let sheet: keyof typeof text.sheets | undefined = $state();
  let studentId = $state('1');
  let family = $state(preference('isa'));
  let checked: (Checked & { source: string }) | undefined = $state.raw();
  let editor: QuizEditor;
  const remarks = $derived(checked ? remarksOf(checked, locale) : []);
  const passed = $derived(checked?.source === draft.text && checked.problems.length === 0);
  const count = (wanted: string): number =>
    checked?.items.filter(({ status }) => status === wanted).length ?? 0;

  function receive([file]: File[]): void {
    sheet = undefined;
    if (file) desk.openFile(file);
  }
  const ondrop = dropping(receive);

  function reopen(kept: Draft): void {
    sheet = undefined;
    desk.open(kept);
  }

  async function add(example: Example): Promise<void> {
    sheet = undefined;
    const line = desk.add(example, checked?.head ? familyFor(checked.head, family) : family);
    await tick();
    if (line) editor.goto(line);
  }

  $effect(() => {
    const asked = [draft.text, studentId, family] as const;
    const timer = setTimeout(async () => {
      const result = await clerk.run('check', ...asked);
      if (result) checked = { ...result, source: asked[0] };
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  });
  desk.followLink();
  onMount(() => desk.attach());
  onMount(() => watchPreference('isa', (chosen) => (family = chosen)));
  onDestroy(() => clerk.stop());
;
async () => {


 { svelteHTML.createElement("svelte:window", {      "onhashchange":() => desk.followLink(),"ondragovercapture":ondrop,"ondropcapture":ondrop,});}



 { svelteHTML.createElement("div", {  "class":`desk`,...__sveltets_2_empty({"data-desk":true}),});
   { svelteHTML.createElement("div", { "class":`bar whole`,});
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => desk.open(desk.starter()),});
      text.blank;
     }
    ;__sveltets_2_ensureSnippet(opener('open', 'quiet'));
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => download(draft.name, draft.text),});
      text.save;
     }
    ;__sveltets_2_ensureSnippet(opener('share', 'quiet'));
     { svelteHTML.createElement("a", {   "class":`fs-button quiet`,"href":siteAddress(`${locale}/gradebook/`),});text.grade; }
     { svelteHTML.createElement("span", {}); }
    ;__sveltets_2_ensureSnippet(opener('add', 'quiet'));
    ;__sveltets_2_ensureSnippet(opener('handOut', 'primary', !passed));
   }
  if(desk.refusal){ { svelteHTML.createElement("p", {   "class":`fs-notice bad whole`,"role":`alert`,});desk.refusal; }}
  if(desk.storageProblem){ { svelteHTML.createElement("p", {   "class":`fs-notice whole`,"role":`alert`,});
      storageMessages[locale][desk.storageProblem];
     }}

   { svelteHTML.createElement("div", { "class":`source`,});
     { const $$_rotidEziuQ2C = __sveltets_2_ensureComponent(QuizEditor); const $$_rotidEziuQ2 = new $$_rotidEziuQ2C({ target: __sveltets_2_any(), props: {        "source":draft.text,remarks,locale,"onedit":(edited) => desk.edit(edited),}});editor = $$_rotidEziuQ2;}
   }
   { svelteHTML.createElement("div", { "class":`results`,});
     { svelteHTML.createElement("div", { "class":`bar`,});
       { const $$_stnemgeS3C = __sveltets_2_ensureComponent(Segments); new $$_stnemgeS3C({ target: __sveltets_2_any(), props: {        "label":text.view,"names":text.views,"value":view,"onchoose":(name) => (view = name),}});}
       { svelteHTML.createElement("span", {}); }
       { svelteHTML.createElement("label", { "class":`fs-field`,});
        playerMessages[locale].id;  { svelteHTML.createElement("input", {      "class":`fs-input`,"size":9,"bind:value":studentId,});/*Ωignore_startΩ*/() => studentId = __sveltets_2_any(null);/*Ωignore_endΩ*/}
       }
     }
     { const $$_gnikroW2C = __sveltets_2_ensureComponent(Working); new $$_gnikroW2C({ target: __sveltets_2_any(), props: {  clerk,locale,}});}
     { svelteHTML.createElement("p", {  "role":`status`,...__sveltets_2_empty({"data-summary":true}),});
      if(checked){
        text.summary(count('verified'), count('unverified'), checked.problems.length);
      }
     }
     { const $$_skrameR2C = __sveltets_2_ensureComponent(Remarks); new $$_skrameR2C({ target: __sveltets_2_any(), props: {  remarks,locale,}});}
    if(checked && view === 'answers'){
       { const $$_srewsnA2C = __sveltets_2_ensureComponent(Answers); new $$_srewsnA2C({ target: __sveltets_2_any(), props: {    checked,locale,"ongoto":(line) => editor.goto(line),}});}
    } else if (checked && view !== 'answers'){
       { const $$_weiverP2C = __sveltets_2_ensureComponent(Preview); new $$_weiverP2C({ target: __sveltets_2_any(), props: {    checked,"mode":view,locale,}});}
    }
   }

  if(sheet){
     { const $$_teehS1C = __sveltets_2_ensureComponent(Sheet); new $$_teehS1C({ target: __sveltets_2_any(), props: {    children:() => { return __sveltets_2_any(0); },"title":text.sheets[sheet],locale,"onclose":() => (sheet = undefined),}});
      if(sheet === 'open'){
         { const $$_rekciPeliF2C = __sveltets_2_ensureComponent(FilePicker); new $$_rekciPeliF2C({ target: __sveltets_2_any(), props: {    "label":text.chooseQuiz,"onfiles":receive,}});}
         { const $$_tsiLtfarD2C = __sveltets_2_ensureComponent(DraftList); new $$_tsiLtfarD2C({ target: __sveltets_2_any(), props: {       "title":text.handedOut,"drafts":handedOut,locale,"onchoose":reopen,}});}
         { const $$_tsiLtfarD2C = __sveltets_2_ensureComponent(DraftList); new $$_tsiLtfarD2C({ target: __sveltets_2_any(), props: {       "title":text.earlier,"drafts":earlier,locale,"onchoose":reopen,}});}
      } else if (sheet === 'add'){
         { const $$_selpmaxE2C = __sveltets_2_ensureComponent(Examples); new $$_selpmaxE2C({ target: __sveltets_2_any(), props: {   locale,"onchoose":add,}});}
      } else if (sheet === 'share'){
        const fragment = fragmentOf({ quiz: draft.text });
         { svelteHTML.createElement("p", {});fragment ? text.sharing : text.tooLongToShare; }
        if(fragment){
          const { link, copyLink } = shareMessages[locale];
           { const $$_dleiFypoC2C = __sveltets_2_ensureComponent(CopyField); new $$_dleiFypoC2C({ target: __sveltets_2_any(), props: {       "label":link,"action":copyLink,"value":addressOf('desk', locale, fragment),locale,}});}
        }
      } else if (checked?.head){
         { const $$_tuOdnaH2C = __sveltets_2_ensureComponent(HandOut); new $$_tuOdnaH2C({ target: __sveltets_2_any(), props: {      draft,"head":checked.head,locale,"ongraded":(version) => desk.handOut(draft, version),}});}
      }
     Sheet}
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The author's desk: a quiz's text beside its verification and its preview. */
const AuthorDesk__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type AuthorDesk__SvelteComponent_ = ReturnType<typeof AuthorDesk__SvelteComponent_>;
/*Ωignore_endΩ*/export default AuthorDesk__SvelteComponent_;