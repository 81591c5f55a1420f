///<reference types="svelte" />
;
  import { ifSolvable, play } from '../play.ts';
  import { DEFAULT_CYCLE_LIMIT } from '../question.ts';
  import type { Scene } from '../verdict.ts';
  import { answeringMessages } from '../../messages/answering/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import TimingDiagram from '../../views/diagram/TimingDiagram.svelte';

;type $$ComponentProps =  { scene: Scene; locale: Locale; title: string; cycle?: number };function $$render() {


  const { scene, locale, title, cycle }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ =
    $props();
  const text = $derived(answeringMessages[locale]);
  const MAX_CYCLES = 40;

  const played = $derived(ifSolvable(() => play(scene, DEFAULT_CYCLE_LIMIT)));
  const first = $derived(Math.max(1, (cycle ?? 0) - MAX_CYCLES + 8));
  const records = $derived(played?.run.records(first, first + MAX_CYCLES - 1) ?? []);
  let cursor = $derived(cycle);
;
async () => {


if(played && records.length > 0){
   { svelteHTML.createElement("figure", {});
     { svelteHTML.createElement("figcaption", {});
       { svelteHTML.createElement("b", {});title; }
      records.length < played.result.cycles
        ? text.someCycles(first, first + records.length - 1, played.result.cycles)
        : text.allCycles(records.length);
     }
     { const $$_margaiDgnimiT1C = __sveltets_2_ensureComponent(TimingDiagram); new $$_margaiDgnimiT1C({ target: __sveltets_2_any(), props: {          records,locale,"isa":scene.isa,"cursor":records.find((record) => record.cycle === cursor),"opensAtCursor":true,"ongoto":(to) => (cursor = to),}});}
   }
}


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** The timing diagram of a question's run, or of the start of it if it is long. */
const SceneDiagram__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type SceneDiagram__SvelteComponent_ = ReturnType<typeof SceneDiagram__SvelteComponent_>;
/*Ωignore_endΩ*/export default SceneDiagram__SvelteComponent_;