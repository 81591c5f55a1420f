<!-- @component CPI and running time, from an instruction mix and what its hazards cost. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { cpiOf, executionTime } from '../../../sim-core/analysis/performance.ts';
  import { type Locale, messages } from '../../locales/index.ts';
  import { decimal } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
  import Bar from './Bar.svelte';
  import Slider from './Slider.svelte';
  import { MIX, type Quantity, restOf, withQuantity, WORKLOAD, type Workload } from './workload.ts';

  interface Props {
    locale: Locale;
    title?: string;
    initial: Workload;
    instructions: number;
    controls: readonly Quantity[];
  }

  const { locale, title, initial, instructions, controls }: Props = $props();
  const words = $derived(messages('performance', locale));
  let workload = $state.raw(untrack(() => initial));

  const terms = $derived.by(() => {
    const { loads, loadUse, branches, mispredicted, jumps, penalty, jumpPenalty } = workload;
    const all = [
      { name: 'loads', pattern: 'data', percentages: [loads, loadUse], cycles: 1 },
      { name: 'branches', pattern: 'control', percentages: [branches, mispredicted], cycles: penalty },
      { name: 'jumps', pattern: 'exception', percentages: [jumps], cycles: jumpPenalty },
    ] as const;
    // A class that the program lacks, and that no slider can bring in, has no row.
    return all
      .filter(({ name }) => initial[name] > 0 || controls.includes(name))
      .map((term) => ({ ...term, share: term.percentages.reduce((share, one) => (share * one) / 100, 1) }));
  });
  const cpi = $derived(cpiOf(terms));
  const shares = $derived({
    work: 1,
    ...Object.fromEntries(terms.map((term) => [term.pattern, cpiOf([term], 0)])),
  });

  const time = $derived.by(() => {
    const picoseconds = executionTime(instructions, cpi, workload.period);
    const power = Math.min(4, Math.floor(Math.log10(picoseconds) / 3));
    return `${decimal(picoseconds / 1000 ** power, 2)} ${['ps', 'ns', 'µs', 'ms', 's'][power]}`;
  });
  const exponent = $derived(Math.log10(instructions));
  const unitOf = (name: Quantity): string =>
    name === 'period' ? words.ps : WORKLOAD[name].max === 100 ? '%' : words.cycleUnit(workload[name]);
</script>

{#snippet sliders(heading: string, ofMix: boolean)}
  {@const names = controls.filter((name) => MIX.includes(name) === ofMix)}
  {#if names.length > 0}
    <div role="group" aria-label={heading}>
      <p class="fs-subtitle">{heading}</p>
      {#each names as name (name)}
        <Slider
          label={words.sliders[name]}
          value={workload[name]}
          min={WORKLOAD[name].min}
          max={WORKLOAD[name].max}
          step={name === 'period' ? 10 : 1}
          unit={unitOf(name)}
          oninput={(value) => (workload = withQuantity(workload, name, value))}
        />
      {/each}
      {#if ofMix}<p class="fs-note rest">{words.rest(decimal(restOf(workload), 2))}</p>{/if}
    </div>
  {/if}
{/snippet}

<Panel view="cpi" title={title ?? words.cpiTitle}>
  {#snippet tools()}
    <button type="button" class="fs-button quiet" onclick={() => (workload = initial)}>{words.reset}</button>
  {/snippet}
  <div class="columns">
    {@render sliders(words.mix, true)}
    {@render sliders(words.costs, false)}
  </div>
  <Bar {shares} scale={Math.max(2, Math.ceil(cpi))} />
  <table class="fs-table">
    <tbody>
      <tr>
        <th scope="row"><i data-share="work"></i>{words.terms.base}</th>
        <td></td>
        <td class="fs-amount">1.0000</td>
      </tr>
      {#each terms as term (term.name)}
        <tr>
          <th scope="row"><i data-share={term.pattern}></i>{words.terms[term.name]}</th>
          <td>{[...term.percentages.map((one) => `${decimal(one, 2)}%`), term.cycles].join(' × ')}</td>
          <td class="fs-amount">+ {cpiOf([term], 0).toFixed(4)}</td>
        </tr>
      {/each}
    </tbody>
    <tfoot>
      <tr>
        <th scope="row">{words.cpi}</th>
        <td></td>
        <td class="fs-amount"><b>{decimal(cpi, 4)}</b></td>
      </tr>
      <tr>
        <th scope="row">{words.time}</th>
        <td>
          {#if Number.isInteger(exponent) && exponent > 3}10<sup>{exponent}</sup>{:else}{decimal(
              instructions,
            )}{/if}
          × {decimal(cpi, 4)} × {workload.period}&nbsp;{words.ps}
        </td>
        <td class="fs-amount"><b>{time}</b></td>
      </tr>
    </tfoot>
  </table>
</Panel>

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 20rem), 1fr));
    gap: 0.8rem 2.5rem;
    margin-bottom: 0.6rem;
  }
  .columns > div {
    max-width: 34rem;
  }
  .rest {
    line-height: 2rem;
  }
  table {
    table-layout: fixed;
  }
  th {
    width: 32%;
  }
  th,
  td {
    padding-inline: 0;
  }
  td:not(.fs-amount) {
    color: var(--fs-muted);
  }
  .fs-amount {
    width: 26%;
  }
  i {
    display: inline-block;
    width: 1.1rem;
    height: 0.75rem;
    margin-right: 0.4rem;
  }
  tfoot {
    border-top: 2px solid var(--fs-faint);
    vertical-align: baseline;
  }
  tfoot :is(th, td) {
    border: 0;
  }
  tfoot th {
    font-weight: 650;
  }
  b {
    color: var(--fs-accent);
    font-size: clamp(1.15rem, 4cqi, 1.5rem);
    font-weight: 600;
  }
</style>
