///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { presenterMessages } from '../../messages/presenter/index.ts';

;type $$ComponentProps =  { label: string; locale: Locale; act: () => Promise<void> };function $$render() {


  const { label, locale, act }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  let failed = $state(false);

  async function onclick(): Promise<void> {
    failed = await act().then(
      () => false,
      () => true,
    );
  }
;
async () => {


 { svelteHTML.createElement("button", {    "type":`button`,"class":`fs-button quiet`,onclick,});label; }
if(failed){ { svelteHTML.createElement("span", {   "class":`fs-notice bad`,"role":`alert`,});presenterMessages[locale].unavailable; }}
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A button whose action must first be fetched. It says so if that fails. */
const LazyButton__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type LazyButton__SvelteComponent_ = ReturnType<typeof LazyButton__SvelteComponent_>;
/*Ωignore_endΩ*/export default LazyButton__SvelteComponent_;