<!-- @component A machine's branch predictor at the end of the cursor's cycle. -->
<script lang="ts">
  import { isPipelined } from '../../../sim-core/machines/machines.ts';
  import { DIRECTIONS } from '../../../sim-core/predictors/directions.ts';
  import { Store } from '../../../sim-core/predictors/store.ts';
  import { codeOf } from '../../../sim-core/run/boot.ts';
  import { valueLabel } from '../../locales/describe/machine.ts';
  import { messages } from '../../locales/index.ts';
  import type { ViewProps } from '../view.ts';
  import Instruction from '../parts/Instruction.svelte';
  import { binary } from '../parts/numbers.ts';
  import { someOf } from '../parts/options.ts';
  import Panel from '../parts/Panel.svelte';
  import Accuracy from './Accuracy.svelte';
  import CounterTable from './CounterTable.svelte';
  import { counterOf, decidingCounter, predictionsIn } from './predictions.ts';
  import StateMachine from './StateMachine.svelte';
  import TargetBuffer from './TargetBuffer.svelte';

  const { run, locale, parts }: ViewProps & { parts?: string } = $props();
  const words = $derived(messages('predictor', locale));
  const shown = $derived(someOf('parts', parts, ['states', 'accuracy', 'buffer', 'tables']));
  const { machine } = $derived(run);
  const { buffer, tables, history } = $derived(run.state.predictor);
  const code = $derived(codeOf(run.program, machine));
  const pipelined = $derived(isPipelined(machine));
  const counter = $derived(buffer || tables.length > 0 ? counterOf(machine.predictor) : undefined);
  const RECENT = 12;

  const all = $derived(predictionsIn(run.window, machine));
  const judged = $derived(all.filter(({ resolved }) => resolved <= run.cycle));
  /** The totals count a prediction when its instruction completes; the figure, as soon as it is judged. */
  const uncounted = $derived(judged.filter(({ retired }) => retired > run.cycle));
  const recent = $derived(judged.slice(-RECENT));

  /** The branch whose counter is shown: the one pointed at, else the last to resolve, else the first to come. */
  const focus = $derived.by(() => {
    const pointed = run.pointed === undefined ? undefined : code.at(run.pointed | 0);
    if (pointed?.isBranch) return code.info(pointed);
    const isBranch = ({ instruction }: (typeof all)[number]): boolean => instruction.kind === 'branch';
    return (judged.findLast(isBranch) ?? all.find(isBranch))?.instruction;
  });
  const indexers = $derived(DIRECTIONS[machine.predictor](machine, new Store()).tables);
  const indices = $derived(tables.map((_, i) => focus && indexers[i].indexOf(focus.address, history ?? 0)));
  const current = $derived.by(() => {
    const counters = tables.map(({ counters }, i) => counters[indices[i] ?? -1]);
    if (counters.length === 0) return buffer?.find(({ address }) => address === focus?.address)?.counter;
    return decidingCounter(counters);
  });
</script>

<Panel view="predictor" title={words.predictor}>
  {#snippet tools()}<span class="fs-note">
      {valueLabel('predictor', machine.predictor, locale)}
    </span>{/snippet}
  {#if !pipelined || machine.predictor === 'stall'}
    <p class="fs-note">{words.noPrediction}</p>
  {:else}
    <div class="top">
      {#if counter && shown.includes('states')}
        <div class="part fs-stack">
          <StateMachine {counter} {current} {locale} />
          <p class="fs-note owner">
            {#if focus && current !== undefined}{words.counterOf}
              <Instruction {run} of={focus} />{:else}{words.noCounter}{/if}
          </p>
        </div>
      {/if}
      {#if shown.includes('accuracy')}
        <div class="part fs-stack">
          <Accuracy
            right={run.state.predictions.right + uncounted.filter(({ right }) => right).length}
            wrong={run.state.predictions.wrong + uncounted.filter(({ right }) => !right).length}
            {locale}
          />
          <ol aria-label={words.recent}>
            {#each { length: RECENT }, i (i)}
              {@const one = recent.at(i)}
              <li aria-hidden={!one}>
                {#if one}
                  {@const way = one.taken ? 'taken' : 'notTaken'}
                  <button
                    type="button"
                    class:wrong={!one.right}
                    class:now={one.resolved === run.cycle}
                    class:fs-lit={one.instruction.address === run.pointed}
                    title="{one.instruction.text}: {words.outcome(words[way], one.right)}"
                    onclick={() => run.goTo(one.resolved)}
                  >
                    {words.letters[way]}
                    <span>{one.right ? '✓' : '✗'}</span>
                  </button>
                {/if}
              </li>
            {/each}
          </ol>
          <p class="fs-note">{words.outcomeKey}</p>
        </div>
      {/if}
    </div>
    {#if shown.includes('tables')}
      {#if history !== undefined}
        <p>
          <span class="fs-subtitle">{words.history}</span>
          <code>{binary(history, machine.historyLength)}</code>
        </p>
      {/if}
      {#each tables as table, i (table.name)}<CounterTable {table} marked={indices[i]} {locale} />{/each}
    {/if}
    {#if buffer && shown.includes('buffer')}
      <TargetBuffer {run} {locale} {code} {buffer} bits={tables.length === 0 ? counter?.bits : undefined} />
    {/if}
  {/if}
</Panel>

<style>
  .top {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 21rem), 1fr));
    gap: 0.8rem 2.5rem;
    align-items: center;
  }
  .part {
    gap: 0.5rem;
    max-width: 34rem;
  }
  .owner {
    height: 1.4rem;
    overflow: hidden;
    text-align: center;
    white-space: nowrap;
  }
  ol {
    display: grid;
    grid-template-columns: repeat(12, minmax(0, 1fr));
    gap: 2px;
  }
  li {
    display: grid;
    height: 2.8rem;
    border-radius: 0.25rem;
    background: var(--fs-sunken);
  }
  button {
    display: grid;
    place-content: center;
    padding: 0;
    border: 1px solid var(--fs-faint);
    border-radius: inherit;
    background: var(--fs-raised);
    color: inherit;
    font: 600 0.9rem/1.2 var(--fs-mono);
    cursor: pointer;
  }
  button span {
    color: var(--fs-good);
  }
  .wrong,
  .wrong span {
    border-color: var(--fs-bad);
    color: var(--fs-bad);
  }
  .now {
    box-shadow: 0 0 0 2px var(--fs-accent);
  }
</style>
