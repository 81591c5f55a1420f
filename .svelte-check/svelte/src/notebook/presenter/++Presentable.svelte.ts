///<reference types="svelte" />
;
  import { type Snippet, tick } from 'svelte';
  import { presenterMessages } from '../../messages/presenter/index.ts';
  import LazyButton from './LazyButton.svelte';
  import type OverlayComponent from './Overlay.svelte';
  import type { Presentation } from './presentation.ts';
;

  interface Props extends Presentation {
    presenting?: boolean;
    revealed?: boolean;
    children: Snippet<[button: Snippet]>;
  };function $$render() {
  const button/*Ωignore_positionΩ*/ = ()/*Ωignore_startΩ*/: ReturnType<import('svelte').Snippet>/*Ωignore_endΩ*/ => { async ()/*Ωignore_positionΩ*/ => {
   { const $$_span0 = svelteHTML.createElement("span", {   "hidden":presenting,});opener = $$_span0;
     { const $$_nottuByzaL1C = __sveltets_2_ensureComponent(LazyButton); new $$_nottuByzaL1C({ target: __sveltets_2_any(), props: {      "label":presenterMessages[shown.locale].present,"locale":shown.locale,"act":present,}});}
   }
};return __sveltets_2_any(0)};

  let { presenting = $bindable(false), revealed = $bindable(false), children, ...shown }: Props = $props()/*Ωignore_startΩ*/;presenting;revealed;/*Ωignore_endΩ*/;

  let Overlay: typeof OverlayComponent | undefined = $state.raw();
  let place: HTMLElement;
  let contents: HTMLElement;
  let opener: HTMLElement | undefined = $state();
  let height = $state(0);

  async function present(): Promise<void> {
    Overlay = (await import('./Overlay.svelte')).default;
    height = place.offsetHeight;
    revealed = false;
    presenting = true;
  }

  async function leave(): Promise<void> {
    presenting = revealed = false;
    await tick();
    opener?.querySelector('button')?.focus();
  }

  function borrow(stage: HTMLElement): () => void {
    stage.append(contents);
    // eslint-disable-next-line svelte/no-dom-manipulating -- Svelte keeps no anchor outside the moved element.
    return () => place.append(contents);
  }
;
async () => {




 { const $$_div0 = svelteHTML.createElement("div", {  });place = $$_div0;__sveltets_2_ensureType(String, Number, presenting ? `${height}px` : undefined);
   { const $$_div1 = svelteHTML.createElement("div", { });contents = $$_div1;;__sveltets_2_ensureSnippet(children(button)); }
 }
if(presenting && Overlay){
   { const $$_yalrevO0C = __sveltets_2_ensureComponent(Overlay); const $$_yalrevO0 = new $$_yalrevO0C({ target: __sveltets_2_any(), props: {  children:() => { return __sveltets_2_any(0); },...shown,revealed,"onleave":leave,}});/*Ωignore_startΩ*/() => revealed = __sveltets_2_any(null);/*Ωignore_endΩ*/$$_yalrevO0.$$bindings = 'revealed'; { svelteHTML.createElement("div", { [Symbol("@attach")]:borrow,}); } Overlay}
}
};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings('presenting', 'revealed'), slots: {}, events: {} }}
/**
 * Lets its contents go full screen. They are moved and not drawn again, so they keep their state, and
 * whatever is sized in rems grows. The contents render `button` where it suits them, and while `presenting` they
 * keep their answer back until it is `revealed`.
 */
const Presentable__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Presentable__SvelteComponent_ = ReturnType<typeof Presentable__SvelteComponent_>;
/*Ωignore_endΩ*/export default Presentable__SvelteComponent_;