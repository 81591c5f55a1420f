///<reference types="svelte" />
;
  import { onMount, untrack } from 'svelte';
  import { describeCounterexample, describeLimit } from '../../messages/exercises/proofs/index.ts';
  import type { Locale } from '../../messages/locale.ts';
  import { windowMessages } from '../../messages/views/window/index.ts';
  import { assembleSource } from '../run/assemble-source.ts';
  import DiagramView from '../../views/diagram/DiagramView.svelte';
  import { RunStore } from '../run/run-store.svelte.ts';
  import RunSource from '../run/RunSource.svelte';
  import RunStatus from '../run/RunStatus.svelte';
  import Sentence from '../../ui/Sentence.svelte';
  import type { SharedRun } from '../../views/view.ts';
  import { judgeUnrolling } from './same-results.ts';
;

  interface Props {
    original: SharedRun;
    source: string;
    locale: Locale;
    onedit: (source: string) => void;
  };function $$render() {


  const { original, source, locale, onedit }: Props = $props();
  const text = $derived(windowMessages[locale]);
  const run = untrack(() => {
    const { program, machine, setup } = original;
    // It starts from the original, which is known to run, since a saved text may not assemble.
    const request = {
      source: original.source,
      isa: program.isa,
      machine,
      setup: { ...setup, input: undefined, interrupts: undefined },
      maxCycles: 200_000,
    };
    const store = new RunStore(request, locale, assembleSource);
    store.change({ source });
    return store;
  });
  const judgement = $derived(judgeUnrolling(original, run));
  const TONES: Partial<Record<typeof judgement.status, string>> = {
    same: 'good',
    different: 'bad',
    'ends-otherwise': 'bad',
  };

  const verdict = $derived.by(() => {
    switch (judgement.status) {
      case 'same':
        return text.same(run.result.cycles, original.result.cycles, judgement.passes);
      case 'different':
        return text.differs(describeCounterexample(judgement.example(), locale));
      case 'undecided':
        return text.undecided(describeLimit(judgement.limit, locale));
      case 'unfinished':
        return text.undecided(describeLimit({ code: 'unfinished' }, locale));
      case 'other-start':
        return text.otherStart;
      case 'ends-otherwise':
        return text.endsOtherwise;
    }
  });

  $effect(() => {
    const { machine } = original;
    untrack(() => run.change({ machine }));
  });
  onMount(() => run.attach());
;
async () => {


 { svelteHTML.createElement("div", {   "style":`display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.6rem; margin-top: 0.6rem`,...__sveltets_2_empty({"data-unrolled":true}),});
   { const $$_ecruoSnuR1C = __sveltets_2_ensureComponent(RunSource); new $$_ecruoSnuR1C({ target: __sveltets_2_any(), props: {     run,locale,"onedit":(edited) => {
      onedit(edited);
      run.change({ source: edited });
    },}});}
   { const $$_sutatSnuR1C = __sveltets_2_ensureComponent(RunStatus); new $$_sutatSnuR1C({ target: __sveltets_2_any(), props: {  run,locale,}});}
  if(!run.stale){ { svelteHTML.createElement("p", {   "class":`fs-notice ${TONES[judgement.status] ?? ''}`,"role":`status`,});
       { const $$_ecnetneS2C = __sveltets_2_ensureComponent(Sentence); new $$_ecnetneS2C({ target: __sveltets_2_any(), props: {  "text":verdict,}});}
     }}
   { const $$_weiVmargaiD1C = __sveltets_2_ensureComponent(DiagramView); new $$_weiVmargaiD1C({ target: __sveltets_2_any(), props: {  run,locale,}});}
 }
};
return { props: {} as any as Props, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** An unrolled program to edit, run on the original's machine and checked against its results. */
const Scheduler__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type Scheduler__SvelteComponent_ = ReturnType<typeof Scheduler__SvelteComponent_>;
/*Ωignore_endΩ*/export default Scheduler__SvelteComponent_;