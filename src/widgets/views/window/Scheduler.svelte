<!-- @component An unrolled program to edit, run on the original's machine and checked against its results. -->
<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { hex } from '../../../../sim-core/isa/disassemble.ts';
  import { registerName } from '../../../../sim-core/isa/registers.ts';
  import type { Locale } from '../../../messages/locale.ts';
  import { windowMessages } from '../../../messages/views/window/index.ts';
  import { assembleSource } from '../../cell/assemble-source.ts';
  import LazyView from '../../cell/LazyView.svelte';
  import { RunStore } from '../../cell/run-store.svelte.ts';
  import RunSource from '../../cell/RunSource.svelte';
  import RunStatus from '../../cell/RunStatus.svelte';
  import type { SharedRun } from '../../cell/view.ts';
  import { mismatchOf } from './same-results.ts';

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
  const mismatch = $derived(mismatchOf(original, run));

  const verdict = $derived.by(() => {
    if (!mismatch) return text.same(run.result.cycles, original.result.cycles);
    if (mismatch.kind === 'ending') return text.endsOtherwise;
    return text.differs(
      mismatch.kind === 'word'
        ? text.word(hex(mismatch.address))
        : registerName(run.program.isa, mismatch.cell),
    );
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
  {#if !run.stale}<p class="fs-notice {mismatch ? 'bad' : 'good'}" role="status">{verdict}</p>{/if}
  <LazyView name="diagram" {run} {locale} />
</div>
