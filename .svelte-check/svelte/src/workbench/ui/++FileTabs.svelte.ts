///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import { MAX_FILES } from '../../notebook/share/parse-work.ts';
  import type { Bench } from './bench.svelte.ts';
  import { freeName } from '../open-files.ts';
  import Sheet from '../../ui/Sheet.svelte';

;type $$ComponentProps =  { bench: Bench; locale: Locale; fixed: boolean };function $$render() {


  const { bench, locale, fixed }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(workbenchMessages[locale]);
  const { files, breakpoints } = $derived(bench.work);
  const others = $derived(files.filter(({ name }) => name !== bench.file));

  let managing = $state(false);

  function add(): void {
    const name = freeName('part.s', bench.fileNames);
    bench.edit({ files: [...files, { name, text: '' }] });
    bench.file = name;
  }

  function rename(event: SubmitEvent & { currentTarget: HTMLFormElement }): void {
    event.preventDefault();
    const was = bench.file;
    const wanted = String(new FormData(event.currentTarget).get('name')).trim() || was;
    const name = freeName(
      wanted,
      others.map((other) => other.name),
    );
    change({
      files: files.map((file) => (file.name === was ? { ...file, name } : file)),
      breakpoints: breakpoints?.map((point) => (point.file === was ? { ...point, file: name } : point)),
    });
    bench.file = name;
  }

  function change(part: Parameters<Bench['edit']>[0]): void {
    managing = false;
    bench.edit(part);
  }
;
async () => {


 { svelteHTML.createElement("div", {     "class":`tabs`,"role":`group`,"aria-label":text.files,});
     for(let name of __sveltets_2_ensureArray(bench.fileNames)){name;
     { svelteHTML.createElement("button", {          "type":`button`,"class":`tab`,"aria-pressed":name === bench.file,"onclick":() => (bench.file = name),});bench.run.remarks.some((remark) => remark.file === name && remark.severity === 'error');
      name;
     }
  }
  if(bench.work.binary){
     { svelteHTML.createElement("span", {});text.disassembly; }
  } else if (!fixed){
     { svelteHTML.createElement("span", {});
       { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button quiet`,"disabled":files.length >= MAX_FILES,"onclick":add,});
        text.addFile;
       }
       { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button quiet`,"aria-haspopup":`dialog`,"onclick":() => (managing = true),});
        text.thisFile;
       }
     }
  }
 }

if(managing){
   { const $$_teehS0C = __sveltets_2_ensureComponent(Sheet); new $$_teehS0C({ target: __sveltets_2_any(), props: {    children:() => { return __sveltets_2_any(0); },"title":bench.file,locale,"onclose":() => (managing = false),}});
     { svelteHTML.createElement("form", { "onsubmit":rename,});
       { svelteHTML.createElement("label", { "class":`fs-field`,});
        text.fileName; { svelteHTML.createElement("input", {        "class":`fs-input`,"name":`name`,"required":true,"maxlength":200,"value":bench.file,});}
       }
       { svelteHTML.createElement("button", { "class":`fs-button`,});text.rename; }
     }
    if(others.length > 0){
       { svelteHTML.createElement("p", {});text.order; }
       { svelteHTML.createElement("div", {});
         { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button`,"disabled":files[0].name === bench.file,"onclick":() => change({ files: [...files.filter((file) => !others.includes(file)), ...others] }),});
          text.putFirst;
         }
         { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button`,"onclick":() =>
            change({ files: others, breakpoints: breakpoints?.filter(({ file }) => file !== bench.file) }),});
          text.removeFile;
         }
       }
    }
   Sheet}
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Chooses among the files of the open work, and adds, renames, reorders and removes them. */
const FileTabs__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type FileTabs__SvelteComponent_ = ReturnType<typeof FileTabs__SvelteComponent_>;
/*Ωignore_endΩ*/export default FileTabs__SvelteComponent_;