<!-- @component A predictor on its own, run on a list of outcomes that the reader can change. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SETTINGS } from '../../../sim-core/machines/settings.ts';
  import type { DirectionSettings } from '../../../sim-core/predictors/directions.ts';
  import { type PredictorStep, tracePredictor } from '../../../sim-core/predictors/trace.ts';
  import { valueLabel } from '../../locales/describe/machine.ts';
  import { type Locale, messages } from '../../locales/index.ts';
  import { binary } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../../ui/Scroll.svelte';
  import Accuracy from './Accuracy.svelte';
  import { type NamedOutcome, readOutcomes, writeOutcomes } from './outcomes.ts';
  import { counterOf, decidingCounter } from './predictions.ts';
  import StateMachine from './StateMachine.svelte';

  interface Props {
    locale: Locale;
    title?: string;
    outcomes: string;
    settings: DirectionSettings;
    predictors: readonly DirectionSettings['predictor'][];
  }

  const { locale, title, predictors, ...given }: Props = $props();
  const words = $derived(messages('predictor', locale));

  const settings = $state(untrack(() => ({ ...given.settings })));
  let text = $state(untrack(() => given.outcomes));
  let chosen = $state(0);

  const list = $derived(readOutcomes(text));
  /** While the text cannot be read, the figure keeps the last list that could. */
  let readable: readonly NamedOutcome[] = [];
  const outcomes = $derived.by(() => (readable = list.ok ? list.outcomes : readable));
  const { steps, wrong } = $derived(tracePredictor(settings, outcomes));
  const selected = $derived(Math.min(chosen, steps.length - 1));
  const counter = $derived(counterOf(settings.predictor));

  const deciding = ({ counters }: PredictorStep): number =>
    decidingCounter(counters.map(({ before }) => before));
  const letter = (taken: boolean): string => (taken ? words.letters.taken : words.letters.notTaken);

  function flip(step: number): void {
    text = writeOutcomes(outcomes.with(step, { ...outcomes[step], taken: !outcomes[step].taken }));
    chosen = step;
  }
</script>

{#snippet row(name: string, cell: (step: PredictorStep, i: number) => string)}
  <tr>
    <th scope="row">{name}</th>
    {#each steps as step, i (i)}<td class="fs-mono" class:fs-now={i === selected}>
        {cell(step, i)}
      </td>{/each}
  </tr>
{/snippet}

<Panel view="predictor-trace" title={title ?? words.predictor}>
  <div class="top">
    <div class="form">
      <label class="fs-field">
        {words.outcomes}
        <input
          class="fs-input"
          bind:value={text}
          aria-invalid={!list.ok}
          spellcheck="false"
          autocapitalize="characters"
        />
      </label>
      <label class="fs-field">
        {words.scheme}
        <select class="fs-select" bind:value={settings.predictor}>
          {#each predictors as name (name)}<option value={name}>
              {valueLabel('predictor', name, locale)}
            </option>{/each}
        </select>
      </label>
      <label class="fs-field">
        {words.start}
        <select class="fs-select" bind:value={settings.initialState} disabled={!counter}>
          {#each SETTINGS.initialState.values as name (name)}<option value={name}>
              {valueLabel('initialState', name, locale)}
            </option>{/each}
        </select>
      </label>
      <Accuracy right={steps.length - wrong} {wrong} {locale} />
    </div>
    {#if counter}<StateMachine
        {counter}
        current={deciding(steps[selected])}
        taken={steps[selected].taken}
        {locale}
      />{/if}
  </div>
  <Scroll label={words.outcomes}>
    <table class="fs-table">
      <thead>
        <tr>
          <th scope="row">{words.rows.step}</th>
          {#each { length: steps.length }, i (i)}
            <th scope="col" class:fs-now={i === selected}>
              <button
                type="button"
                class="fs-link"
                aria-label={words.select(i + 1)}
                aria-pressed={i === selected}
                onclick={() => (chosen = i)}
                onfocus={() => (chosen = i)}
                onpointerenter={() => (chosen = i)}
              >
                {i + 1}
              </button>
            </th>
          {/each}
        </tr>
      </thead>
      <tbody>
        {#if outcomes.some(({ branch }) => branch)}{@render row(
            words.rows.branch,
            (_, i) => outcomes[i].branch,
          )}{/if}
        {#if steps[0].history !== undefined}{@render row(words.history, ({ history }) =>
            binary(history ?? 0, settings.historyLength),
          )}{/if}
        {#if counter}{@render row(words.rows.before, (step) => binary(deciding(step), counter.bits))}{/if}
        {@render row(words.rows.predicted, ({ predicted }) => letter(predicted))}
        <tr>
          <th scope="row">{words.rows.outcome}</th>
          {#each steps as { taken }, i (i)}
            <td class:fs-now={i === selected}>
              <button
                type="button"
                class="flip"
                title={words.flip(i + 1, taken ? words.taken : words.notTaken)}
                onclick={() => flip(i)}
              >
                {letter(taken)}
              </button>
            </td>
          {/each}
        </tr>
        <tr>
          <th scope="row">{words.rows.right}</th>
          {#each steps as { taken, predicted }, i (i)}
            {@const right = taken === predicted}
            <td class:fs-now={i === selected} class={right ? 'right' : 'wrong'}>
              <span role="img" aria-label={right ? words.right : words.wrong}>{right ? '✓' : '✗'}</span>
            </td>
          {/each}
        </tr>
      </tbody>
    </table>
  </Scroll>
  {#if list.ok}<p class="fs-note fs-screen-only">{words.hint}</p>
  {:else}<p class="fs-notice bad" role="alert">{words.problems[list.problem](list.detail)}</p>{/if}
</Panel>

<style>
  .top {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr));
    gap: 1rem 2.5rem;
    align-items: center;
  }
  .form {
    display: grid;
    gap: 0.5rem;
    max-width: 30rem;
  }
  label {
    display: grid;
    grid-template-columns: 7rem minmax(0, 1fr);
  }
  input {
    font-family: var(--fs-mono);
  }
  table {
    width: auto;
  }
  td,
  [scope='col'] {
    min-width: 2.2rem;
    padding-inline: 0.15rem;
    text-align: center;
  }
  [scope='row'] {
    position: sticky;
    left: 0;
    padding-left: 0;
    background: var(--fs-raised);
    color: var(--fs-muted);
  }
  .flip {
    width: 1.75rem;
    height: 1.75rem;
    padding: 0;
    border: 1px solid var(--fs-faint);
    border-radius: 0.25rem;
    background: var(--fs-raised);
    color: inherit;
    font: 700 0.88rem var(--fs-mono);
    cursor: pointer;
  }
  .right {
    color: var(--fs-good);
  }
  .wrong {
    color: var(--fs-bad);
    font-weight: 700;
  }
</style>
