<!-- @component The signals that each stage holds. A narrow frame turns the table on its side. -->
<script lang="ts">
  import type { Code } from '../../../sim-core/state/code.ts';
  import type { CycleRecord } from '../../../sim-core/records/record.ts';
  import { messages } from '../../locales/index.ts';
  import type { ViewProps } from '../view.ts';
  import { LATCHES } from '../parts/latches.ts';
  import StageHolder from '../parts/StageHolder.svelte';
  import { reaches, type Signal, signalText } from './signals.ts';

  interface Props extends ViewProps {
    code: Code;
    signals: readonly Signal[];
    datapath: NonNullable<CycleRecord['datapath']>;
  }

  const { run, locale, code, signals, datapath }: Props = $props();
  const words = $derived(messages('instruction', locale));
  const groups = $derived([...new Set(signals.map(({ stage }) => stage))]);
  /** IF/ID holds no signals: ID makes them. */
  const { control } = $derived(datapath.wires.decode);
  const stages = $derived(LATCHES.map(({ key, stage }) => ({ control, ...datapath.latches[key], stage })));
</script>

{#snippet cell(signal: Signal, { stage, control, instruction }: (typeof stages)[number])}
  <td class="fs-mono" data-stage={stage}>
    {#if reaches(signal, stage)}
      {@const text = signalText(signal, control, instruction && code.at(instruction.address | 0))}
      <span class:on={text.includes('1')} class:acts={signal.stage === stage}>{text}</span>
    {/if}
  </td>
{/snippet}

<table class="fs-table wide" aria-label={words.byStage}>
  <colgroup><col /></colgroup>
  <thead>
    <tr>
      <td class="group"></td>
      {#each groups as stage (stage)}
        <th
          class="group"
          data-stage={stage}
          colspan={signals.filter((signal) => signal.stage === stage).length}
        >
          {words.usedIn(stage)}
        </th>
      {/each}
    </tr>
    <tr>
      <th scope="col">{words.instruction}</th>
      {#each signals as { name } (name)}<th scope="col" class="signal">{name}</th>{/each}
    </tr>
  </thead>
  <tbody>
    {#each stages as held (held.stage)}
      <tr>
        <th scope="row"><StageHolder {run} {locale} stage={held.stage} /></th>
        {#each signals as signal (signal.key)}{@render cell(signal, held)}{/each}
      </tr>
    {/each}
  </tbody>
</table>
<div class="tall">
  <div>
    {#each stages as { stage } (stage)}<StageHolder {run} {locale} {stage} />{/each}
  </div>
  <table class="fs-table" aria-label={words.byStage}>
    <colgroup><col /></colgroup>
    <thead>
      <tr>
        <th scope="col">{words.signal}</th>
        {#each stages as { stage } (stage)}<th scope="col" class="group" data-stage={stage}>
            {stage}
          </th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each signals as signal (signal.key)}
        <tr>
          <th scope="row">{signal.name}</th>
          {#each stages as held (held.stage)}{@render cell(signal, held)}{/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>

<style>
  table {
    table-layout: fixed;
  }
  .wide {
    display: none;
  }
  .wide col {
    width: 13.5rem;
  }
  .tall {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 19rem), 1fr));
    gap: 0.6rem;
  }
  .tall col {
    width: 6rem;
  }
  @container (min-width: 54rem) {
    .wide {
      display: table;
    }
    .tall {
      display: none;
    }
  }
  td,
  .signal {
    padding-inline: 0;
    color: var(--fs-muted);
    text-align: center;
  }
  .signal {
    font-size: 0.78rem;
  }
  .group {
    padding-block: 0.1rem;
    border: 0;
    border-inline: 2px solid var(--fs-raised);
    background: var(--fs-stage);
    color: var(--fs-stage-ink);
    text-align: center;
  }
  .on {
    color: var(--fs-text);
    font-weight: 700;
  }
  .acts {
    display: inline-block;
    min-width: 3.1rem;
    border: 1px solid color-mix(in srgb, var(--fs-stage-ink) 35%, var(--fs-stage));
    border-radius: 0.25rem;
    background: var(--fs-stage);
    color: var(--fs-stage-ink);
  }
</style>
