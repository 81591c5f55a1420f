///<reference types="svelte" />
;
  import { strToU8, zipSync } from 'fflate';
  import {
    IMAGE_FORMATS,
    type ImageFormat,
    SEGMENT_NAMES,
    type SegmentName,
    segmentWords,
    writeImage,
  } from '../../../sim-core/assembler/files/write-image.ts';
  import { hex } from '../../../sim-core/isa/disassemble.ts';
  import { layoutOf } from '../../../sim-core/machines/memory-map.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { workbenchMessages } from '../../messages/workbench/index.ts';
  import { download, stemOf } from '../../ui/download.ts';
  import { fromBase64 } from '../../notebook/share/base64.ts';
  import type { Bench } from './bench.svelte.ts';

;type $$ComponentProps =  { bench: Bench; locale: Locale };function $$render() {


  const { bench, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(workbenchMessages[locale]);

  const ENDINGS: Record<ImageFormat, string> = {
    hex: 'hex',
    readmemh: 'mem',
    readmemb: 'mem',
    logisim: 'hex',
    coe: 'coe',
    bin: 'bin',
  };

  let segment: SegmentName = $state('text');
  let format: ImageFormat = $state('hex');

  const { program, machine, stale } = $derived(bench.run);
  const stem = $derived(stemOf(bench.fileNames[0]));
  const image = $derived(segmentWords(program, segment, layoutOf(machine.platform, program.isa)));
  const files = $derived.by(() => {
    const { files, binary } = bench.work;
    if (binary) return [[binary.name, fromBase64(binary.base64)] as const];
    return files.map(({ name, text }) => [name, strToU8(text.replace(/(?<!\n)$/, '\n'))] as const);
  });

  /** A name from a link may hold a path, which must not lead out of the folder that the archive is opened in. */
  const saveAll = (): void =>
    download(
      `${stem}.zip`,
      zipSync(Object.fromEntries(files.map(([name, bytes]) => [name.replace(/[\\/:]/g, '_'), bytes]))),
    );
;
async () => {


 { svelteHTML.createElement("h3", {});text.sources; }
 { svelteHTML.createElement("div", {});
     for(let [name, bytes] of __sveltets_2_ensureArray(files)){name;
     { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":() => download(name, bytes),});
      text.saveFile(name);
     }
  }
  if(files.length > 1){ { svelteHTML.createElement("button", {     "type":`button`,"class":`fs-button`,"onclick":saveAll,});text.saveAll; }}
 }
 { svelteHTML.createElement("h3", {});text.image; }
if(stale){
   { svelteHTML.createElement("p", {});text.noImage; }
}else{
   { svelteHTML.createElement("div", {});
     { svelteHTML.createElement("label", { "class":`fs-field`,});
      text.segment;
       { svelteHTML.createElement("select", {   "class":`fs-select`,"bind:value":segment,});/*Ωignore_startΩ*/() => segment = __sveltets_2_any(null);/*Ωignore_endΩ*/
           for(let name of __sveltets_2_ensureArray(SEGMENT_NAMES)){name; { svelteHTML.createElement("option", { "value":name,}); name; }}
       }
     }
     { svelteHTML.createElement("label", { "class":`fs-field`,});
      text.format;
       { svelteHTML.createElement("select", {   "class":`fs-select`,"bind:value":format,});/*Ωignore_startΩ*/() => format = __sveltets_2_any(null);/*Ωignore_endΩ*/
           for(let name of __sveltets_2_ensureArray(IMAGE_FORMATS)){name; { svelteHTML.createElement("option", { "value":name,});text.imageFormats[name]; }}
       }
     }
     { svelteHTML.createElement("button", {         "type":`button`,"class":`fs-button`,"disabled":!image?.words.length,"onclick":() =>
        image && download(`${stem}-${segment}.${ENDINGS[format]}`, writeImage(image.words, format)),});
      text.saveImage;
     }
   }
   { svelteHTML.createElement("p", { "role":`status`,});image ? text.imageHolds(image.words.length, hex(image.address)) : text.scattered; }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Saves the program's sources, or one of its segments as a memory image. */
const SavePanel__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type SavePanel__SvelteComponent_ = ReturnType<typeof SavePanel__SvelteComponent_>;
/*Ωignore_endΩ*/export default SavePanel__SvelteComponent_;