///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { presenterMessages } from '../../messages/presenter/index.ts';
  import RunSlide from '../../notebook/presenter/RunSlide.svelte';
  import { addressOf, fragmentOf } from '../../notebook/share/write-link.ts';
  import { viewsOf } from '../arrangements.ts';
  import type { Bench } from './bench.svelte.ts';
  import FileEditor from './FileEditor.svelte';

;type $$ComponentProps =  { bench: Bench; locale: Locale };function $$render() {


  const { bench, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  let presenting = $state(false);

  function link(): string | undefined {
    const fragment = fragmentOf(bench.snapshot());
    return fragment && addressOf('workbench', locale, fragment);
  }
;
async () => {


 { svelteHTML.createElement("button", {       "type":`button`,"class":`fs-button quiet`,"disabled":bench.run.stale,"onclick":() => (presenting = true),});
  presenterMessages[locale].present;
 }
if(presenting){
   { const $$_edilSnuR0C = __sveltets_2_ensureComponent(RunSlide); new $$_edilSnuR0C({ target: __sveltets_2_any(), props: {         children:() => { return __sveltets_2_any(0); },"run":bench.run,"views":viewsOf(bench.work.views).map((name) => ({ name, options: bench.work.options?.[name] ?? {} })),locale,link,"onleave":() => (presenting = false),}});
    bench.file; { { const $$_rotidEeliF1C = __sveltets_2_ensureComponent(FileEditor); new $$_rotidEeliF1C({ target: __sveltets_2_any(), props: {    bench,"file":bench.file,locale,}});}}
   RunSlide}
}
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Shows the open work in the presenter view. */
const PresentButton__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type PresentButton__SvelteComponent_ = ReturnType<typeof PresentButton__SvelteComponent_>;
/*Ωignore_endΩ*/export default PresentButton__SvelteComponent_;