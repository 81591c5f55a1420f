///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import type { Locale } from '../../messages/locale.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import type { Work } from '../../notebook/share/work.ts';
  import FilePicker from '../../ui/FilePicker.svelte';
  import type { Saved } from './saved-work.ts';
  import type { TabSession } from './tab-session.svelte.ts';
;

  interface Props {
    session: TabSession;
    locale: Locale;
    onfiles: (files: File[]) => void;
    onsaved: (saved: Saved) => void;
  };function $$render() {


  const { session, locale, onfiles, onsaved }: Props = $props();
  const text = $derived(workbenchMessages[locale]);
  const { works } = untrack(() => session.store.list());

  /** They stay listed while the panel is open, so that a slip can be undone. */
  let deleted: readonly string[] = $state.raw([]);

  function toggle({ id, work }: Saved): void {
    if (deleted.includes(id)) session.storageProblem = session.store.save(id, work);
    else session.remove(id);
    deleted = deleted.includes(id) ? deleted.filter((other) => other !== id) : [...deleted, id];
  }

  const nameOf = ({ files, binary }: Work): string =>
    binary?.name ?? files.map(({ name }) => name).join(', ');
  const opening = ({ files }: Work): string =>
    (files[0]?.text.slice(0, 400) ?? '')
      .trim()
      .replace(/\s*\n\s*/g, ' ↵ ')
      .replace(/\s+/g, ' ');
  const dateOf = (time: number): string =>
    new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
;
async () => {


 { svelteHTML.createElement("h3", {});text.fromFiles; }
 { svelteHTML.createElement("p", {});text.fileKinds; }
 { const $$_rekciPeliF0C = __sveltets_2_ensureComponent(FilePicker); new $$_rekciPeliF0C({ target: __sveltets_2_any(), props: {    "label":text.chooseFiles,"multiple":true,onfiles,}});}
 { svelteHTML.createElement("h3", {});text.shelf; }
if(works.length > 0){
   { svelteHTML.createElement("ul", { "class":`choices`,});
       for(let saved of __sveltets_2_ensureArray(works)){saved.id;
      const gone = deleted.includes(saved.id);
       { svelteHTML.createElement("li", { });gone;
         { svelteHTML.createElement("button", {     "type":`button`,"disabled":gone,"onclick":() => onsaved(saved),});
           { svelteHTML.createElement("span", {});
             { svelteHTML.createElement("b", {});nameOf(saved.work); }  dateOf(saved.savedAt);
            if(saved.id === session.origin.id){ text.openNow;}
           }
           { svelteHTML.createElement("code", {});opening(saved.work); }
         }
         { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button quiet`,"onclick":() => toggle(saved),});
          gone ? text.undo : text.delete; { svelteHTML.createElement("span", { "class":`fs-unseen`,});nameOf(saved.work); }
         }
       }
    }
   }
}else{
   { svelteHTML.createElement("p", {});text.emptyShelf; }
}


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Opens files, or work that this browser has saved. */
const OpenPanel__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type OpenPanel__SvelteComponent_ = ReturnType<typeof OpenPanel__SvelteComponent_>;
/*Ωignore_endΩ*/export default OpenPanel__SvelteComponent_;