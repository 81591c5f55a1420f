///<reference types="svelte" />
;
  import type { IsaName } from '../../../sim-core/isa/instruction.ts';
  import type { Note } from '../notes.ts';
  import { describeNote } from '../../messages/exercises/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import Sentence from '../../ui/Sentence.svelte';
  import ProgramEditor from '../../notebook/editor/ProgramEditor.svelte';
  import Markdown from './Markdown.svelte';

;type $$ComponentProps =  { note: Note; isa: IsaName; locale: Locale };function $$render() {


  const { note, isa, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
;
async () => {


if(note.code === 'authored'){
   { const $$_nwodkraM0C = __sveltets_2_ensureComponent(Markdown); new $$_nwodkraM0C({ target: __sveltets_2_any(), props: {   "text":note.text,locale,}});}
} else if (note.code === 'listing'){
   { const $$_rotidEmargorP0C = __sveltets_2_ensureComponent(ProgramEditor); new $$_rotidEmargorP0C({ target: __sveltets_2_any(), props: {   "source":note.program.trimEnd(),locale,}});}
}else{
   { const $$_ecnetneS0C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS0C({ target: __sveltets_2_any(), props: {  "text":describeNote(note, isa, locale),}});}
}
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** One hint, remark or step of a solution. */
const NoteText__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type NoteText__SvelteComponent_ = ReturnType<typeof NoteText__SvelteComponent_>;
/*Ωignore_endΩ*/export default NoteText__SvelteComponent_;