<!-- @component How the delays of the stages and of their registers set a pipeline's clock. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { clockPeriod, speedUp, unpipelinedPeriod } from '../../../sim-core/analysis/performance.ts';
  import { ROLES } from '../../../sim-core/machines/description.ts';
  import { type Locale, messages } from '../../locales/index.ts';
  import { decimal } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
  import Slider from './Slider.svelte';

  interface Props {
    locale: Locale;
    title?: string;
    /** In picoseconds, one for each stage. */
    delays: readonly number[];
    latch: number;
    /** The period of the single-cycle machine to compare with, if it is not the sum of the delays. */
    single?: number;
  }

  const { locale, title, single, ...given }: Props = $props();
  const words = $derived(messages('performance', locale));
  const initial = (): { delays: number[]; parts: number[]; latch: number } => ({
    delays: [...given.delays],
    parts: ROLES.map(() => 1),
    latch: given.latch,
  });
  let chosen = $state(untrack(initial));

  const slots = $derived(
    ROLES.flatMap((stage, i) =>
      Array.from({ length: chosen.parts[i] }, (_, part) => ({
        stage,
        name: chosen.parts[i] > 1 ? `${stage}${part + 1}` : stage,
        delay: chosen.delays[i] / chosen.parts[i],
      })),
    ),
  );
  const delays = $derived(slots.map(({ delay }) => delay));
  const period = $derived(clockPeriod(delays, chosen.latch));
  const before = $derived(single ?? unpipelinedPeriod(chosen.delays));
  const latency = $derived(period * slots.length);
  const width = (delay: number, of = Math.max(latency, before)): string => `${(100 * delay) / of}%`;
</script>

{#snippet result(name: string, value: string, unit: string)}
  <div>
    <dt class="fs-note">{name}</dt>
    <dd><b>{value}</b> {unit}</dd>
  </div>
{/snippet}

<Panel view="stage-delays" title={title ?? words.delays}>
  {#snippet tools()}
    <button type="button" class="fs-button quiet" onclick={() => (chosen = initial())}>{words.reset}</button>
  {/snippet}
  <div>
    <p>{words.singleCycle(decimal(before, 1))}</p>
    <div class="track" aria-hidden="true">
      <div class="clock" style:width={width(before)}>
        {#each single === undefined ? ROLES : [''] as stage, i (stage)}
          <span data-stage={stage} style:width={width(single ?? chosen.delays[i], before)}>
            <b>{stage || words.allLogic}</b>
          </span>
        {/each}
      </div>
    </div>
    <p>{words.pipelined(slots.length, decimal(period, 1))}</p>
    <div class="track" aria-hidden="true">
      {#each slots as { stage, name, delay } (name)}
        <div class="clock" style:width={width(period)}>
          <span data-stage={stage} style:width={width(delay, period)}><b>{name}</b></span>
          <span class="idle"></span>
          <span class="latch" style:width={width(chosen.latch, period)}></span>
        </div>
      {/each}
    </div>
    <p class="fs-note key" aria-hidden="true">
      <span><i class="idle"></i> {words.slots.idle}</span>
      <span><i class="latch"></i> {words.slots.latch}</span>
    </p>
  </div>
  <div class="columns">
    <div class="sliders">
      {#each ROLES as stage, i (stage)}
        <Slider
          label={stage}
          name={words.delayOf(stage)}
          {stage}
          value={chosen.delays[i]}
          min={5}
          max={Math.max(600, ...given.delays)}
          step={5}
          unit={words.ps}
          oninput={(value) => (chosen.delays[i] = value)}
        />
        <select class="fs-select" aria-label={words.parts(stage)} bind:value={chosen.parts[i]}>
          {#each [1, 2, 3, 4] as parts (parts)}<option value={parts}>{words.split(parts)}</option>{/each}
        </select>
      {/each}
      <Slider
        label={words.latch}
        name={words.latchDelay}
        value={chosen.latch}
        max={Math.max(100, given.latch)}
        step={5}
        unit={words.ps}
        oninput={(value) => (chosen.latch = value)}
      />
    </div>
    <div class="answers">
      <dl>
        {@render result(words.period, decimal(period, 1), words.ps)}
        {@render result(words.frequency, decimal(1000 / period, 2), 'GHz')}
        {@render result(words.latency, decimal(latency, 1), words.ps)}
        {@render result(
          words.speedUp,
          speedUp({ cpi: 1, period: before }, { cpi: 1, period }).toFixed(2),
          '×',
        )}
      </dl>
      <p class="fs-note">{words.ideal(slots.length)}</p>
    </div>
  </div>
</Panel>

<style>
  .track {
    display: flex;
    height: 2.4rem;
    margin-block: 0.25rem 0.7rem;
    padding-left: 1px;
  }
  .clock {
    display: flex;
    margin-left: -1px;
    border: 1px solid var(--fs-muted);
  }
  [data-stage] {
    container-type: inline-size;
    display: grid;
    place-content: center;
    background: var(--fs-stage);
    color: var(--fs-stage-ink);
  }
  .clock b {
    font-size: clamp(0.6rem, 32cqi, 0.95rem);
    font-weight: 650;
  }
  @container (max-width: 1.1rem) {
    .clock b {
      display: none;
    }
  }
  .idle {
    flex: 1;
    background: repeating-linear-gradient(135deg, var(--fs-faint) 0 1px, transparent 1px 6px);
  }
  .latch {
    background: var(--fs-muted);
  }
  .key {
    display: flex;
    gap: 1.2rem;
  }
  i {
    display: inline-block;
    width: 1.1rem;
    height: 0.75rem;
    border: 1px solid var(--fs-muted);
    vertical-align: -0.05rem;
  }
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 21rem), 1fr));
    gap: 1rem 2.5rem;
    align-items: start;
    margin-top: 0.4rem;
  }
  .sliders {
    --label: 3.2rem;
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.2rem 0.7rem;
  }
  .answers {
    display: grid;
    gap: 0.5rem;
  }
  dl {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.6rem 1rem;
    align-content: center;
    padding: 0.8rem 1rem;
    border-radius: var(--fs-radius);
    background: var(--fs-sunken);
  }
  dd {
    white-space: nowrap;
  }
  dd b {
    font-size: 1.6rem;
    font-weight: 600;
    line-height: 1.15;
  }
  dl > :last-child dd {
    color: var(--fs-accent);
  }
</style>
