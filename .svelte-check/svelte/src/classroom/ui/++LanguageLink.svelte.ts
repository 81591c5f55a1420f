///<reference types="svelte" />
;
  import { classroomMessages } from '../../messages/classroom/index.ts';
  import type { Locale } from '../../messages/locale.ts';

;type $$ComponentProps =  { locale: Locale; page: string };function $$render() {


  const { locale, page }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const other = $derived(locale === 'en' ? 'zh-cn' : 'en');
;
async () => {


 { svelteHTML.createElement("a", {     "class":`fs-button quiet`,"lang":other,"href":`${import.meta.env.BASE_URL.replace(/\/?$/, '/')}${other}/${page}`,});
  classroomMessages[other].language;
 }
};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The same page in the other language. */
const LanguageLink__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type LanguageLink__SvelteComponent_ = ReturnType<typeof LanguageLink__SvelteComponent_>;
/*Ωignore_endΩ*/export default LanguageLink__SvelteComponent_;