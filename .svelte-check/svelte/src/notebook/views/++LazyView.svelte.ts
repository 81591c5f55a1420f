///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import { cellMessages } from '../../messages/cell/index.ts';
  import { presenterMessages } from '../../messages/presenter/index.ts';
  import { viewEntry, type ViewName } from './registry.ts';
  import type { ViewProps } from '../../views/view.ts';
;

  interface Props extends ViewProps {
    name: ViewName;
    options?: Readonly<Record<string, unknown>>;
  };function $$render() {


  const { run, locale, name, options = {}, onchoose }: Props = $props();
  const entry = untrack(() => viewEntry(name));
  const loading = entry.load();
  const taken = $derived(
    Object.fromEntries(Object.entries(options).filter(([key]) => entry.options?.includes(key))),
  );
;
async () => {


    { try { const $$_value = await (loading);{ const { default: View } = $$_value; 
    { svelteHTML.createElement("svelte:boundary", {failed:() => { async ()/*Ωignore_positionΩ*/ => {
       { svelteHTML.createElement("p", { "class":`fs-notice`,});cellMessages[locale].badOptions; }
       { const $$_weiV0C = __sveltets_2_ensureComponent(View); new $$_weiV0C({ target: __sveltets_2_any(), props: {   run,locale,onchoose,}});}
    };return __sveltets_2_any(0)},}); { const $$_weiV1C = __sveltets_2_ensureComponent(View); new $$_weiV1C({ target: __sveltets_2_any(), props: {    run,locale,...taken,onchoose,}});}
    
   }
}} catch($$_e) { 
   { svelteHTML.createElement("p", {   "class":`fs-notice bad`,"role":`alert`,});presenterMessages[locale].unavailable; }
}}
};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A view by its name. Its options may come from a link, so a view that refuses them is drawn without. */
const LazyView__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type LazyView__SvelteComponent_ = ReturnType<typeof LazyView__SvelteComponent_>;
/*Ωignore_endΩ*/export default LazyView__SvelteComponent_;