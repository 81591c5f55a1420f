///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { deskMessages } from '../../messages/quiz/desk/index.ts';
  import { addressOf, fragmentOf } from '../../notebook/share/write-link.ts';
  import type { Bench } from './bench.svelte.ts';

;type $$ComponentProps =  { bench: Bench; locale: Locale };function $$render() {


  const { bench, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const text = $derived(deskMessages[locale]);
  const { files, data, entry } = $derived(bench.work);
  const fits = $derived(files.length === 1 && !data && !entry);

  function go(): void {
    const { isa, machine, setup } = bench.work;
    location.href = addressOf('desk', locale, fragmentOf({ files, isa, machine, setup }) ?? 'v1.');
  }
;
async () => {


  { svelteHTML.createElement("button", {          "type":`button`,"class":`fs-button quiet`,"disabled":!fits || bench.run.stale,"title":fits ? undefined : text.oneFile,"onclick":go,});
  text.makeQuestion;
 }
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Takes the workbench's program, machine and setup to the author's desk, as a new question. */
const MakeQuestion__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type MakeQuestion__SvelteComponent_ = ReturnType<typeof MakeQuestion__SvelteComponent_>;
/*Ωignore_endΩ*/export default MakeQuestion__SvelteComponent_;