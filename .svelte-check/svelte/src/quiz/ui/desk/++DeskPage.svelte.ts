///<reference types="svelte" />
;
  import { onMount } from 'svelte';
  import type { Locale } from '../../../messages/locale.ts';
  import { deskMessages } from '../../../messages/quiz/desk/index.ts';
  import AuthorDesk from './AuthorDesk.svelte';

;type $$ComponentProps =  { locale: Locale };function $$render() {


  const { locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  let mounted = $state(false);
  onMount(() => (mounted = true));
;
async () => {


if(mounted){ { const $$_kseDrohtuA0C = __sveltets_2_ensureComponent(AuthorDesk); new $$_kseDrohtuA0C({ target: __sveltets_2_any(), props: { locale,}});}}else{ { svelteHTML.createElement("p", {});deskMessages[locale].needsScript; }}
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** Starts the desk once it is in a browser. Under `client:only` it would lose the styles that it shares with other pages. */
const DeskPage__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type DeskPage__SvelteComponent_ = ReturnType<typeof DeskPage__SvelteComponent_>;
/*Ωignore_endΩ*/export default DeskPage__SvelteComponent_;