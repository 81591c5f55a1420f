<!-- @component An unrolled program to edit, run on the original's machine and checked against its results. -->
<script lang="ts">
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

  interface Props {
    original: SharedRun;
    source: string;
    locale: Locale;
    onedit: (source: string) => void;
  }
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
</script>

<div
  style="display: grid; grid-template-columns: minmax(0, 1fr); gap: 0.6rem; margin-top: 0.6rem"
  data-unrolled
>
  <RunSource
    {run}
    {locale}
    onedit={(edited) => {
      onedit(edited);
      run.change({ source: edited });
    }}
  />
  <RunStatus {run} {locale} />
  {#if !run.stale}<p class="fs-notice {TONES[judgement.status] ?? ''}" role="status">
      <Sentence text={verdict} />
    </p>{/if}
  <DiagramView {run} {locale} />
</div>
