///<reference types="svelte" />
;
  import type { SharedRun } from '../view.ts';
;

  interface Props {
    run: Pick<SharedRun, 'pointed' | 'point'>;
    of: { readonly address: number; readonly text: string };
  };function $$render() {



  const { run, of }: Props = $props();
;
async () => {


  { svelteHTML.createElement("code", {     "onpointerenter":() => run.point(of.address),"onpointerleave":({ pointerType }) => pointerType !== 'touch' && run.point(undefined),});run.pointed === of.address;
  of.text;
 }


};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** An instruction's text. Pointing at it lights it in every view. */
const Instruction__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Instruction__SvelteComponent_ = ReturnType<typeof Instruction__SvelteComponent_>;
/*Ωignore_endΩ*/export default Instruction__SvelteComponent_;