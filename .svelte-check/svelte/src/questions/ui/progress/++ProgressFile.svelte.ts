///<reference types="svelte" />
;
  import { onMount } from 'svelte';
  import { answeringMessages } from '../../../messages/answering/index.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { storageMessages } from '../../../messages/storage/index.ts';
  import { download } from '../../../ui/download.ts';
  import FilePicker from '../../../ui/FilePicker.svelte';
  import { MAX_PROGRESS_BYTES, readProgressFile, writeProgressFile } from './progress-file.ts';
  import { ProgressStore } from './progress-store.svelte.ts';
  import { joinProgress } from './progress.ts';

;type $$ComponentProps =  { locale: Locale };function $$render() {


  const { locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(answeringMessages[locale].progress);
  const store = new ProgressStore();
  let outcome: { good: boolean; message: string } | undefined = $state();

  async function add([file]: File[]): Promise<void> {
    const read = readProgressFile(new Uint8Array(await file.slice(0, MAX_PROGRESS_BYTES + 1).arrayBuffer()));
    if (typeof read === 'string')
      return void (outcome = { good: false, message: text.problems[read](file.name) });
    store.change((progress) => joinProgress(progress, read));
    outcome = store.problem
      ? undefined
      : { good: true, message: text.imported(Object.keys(read.exercises).length) };
  }

  onMount(() => store.attach());
;
async () => {


 { svelteHTML.createElement("div", { "class":`file`,});
   { svelteHTML.createElement("div", {});
     { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button`,"onclick":() => download('fivestage-progress.json', writeProgressFile(store.progress)),});
      text.export;
     }
     { const $$_rekciPeliF2C = __sveltets_2_ensureComponent(FilePicker); new $$_rekciPeliF2C({ target: __sveltets_2_any(), props: {      "label":text.import,"accept":`.json,application/json`,"onfiles":add,}});}
   }
   { svelteHTML.createElement("div", { "role":`status`,});
    if(outcome){ { svelteHTML.createElement("p", { "class":`fs-notice ${outcome.good ? 'good' : 'bad'}`,});outcome.message; }}
    if(store.problem){ { svelteHTML.createElement("p", { "class":`fs-notice`,});storageMessages[locale][store.problem]; }}
   }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Saves the reader's progress as a file, and adds a file's progress to it. */
const ProgressFile__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type ProgressFile__SvelteComponent_ = ReturnType<typeof ProgressFile__SvelteComponent_>;
/*Ωignore_endΩ*/export default ProgressFile__SvelteComponent_;