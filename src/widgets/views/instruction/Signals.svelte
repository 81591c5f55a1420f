<!-- @component The control signals: stage by stage in a pipeline, and otherwise as a truth table. -->
<script lang="ts">
  import { controlSignals } from '../../../../sim-core/analysis/control-signals.ts';
  import { instructionMessages } from '../../../messages/views/instruction/index.ts';
  import type { ViewProps } from '../../cell/view.ts';
  import Panel from '../parts/Panel.svelte';
  import Scroll from '../parts/Scroll.svelte';
  import StageHolder from '../parts/StageHolder.svelte';
  import { codeOf, instructionsIn } from '../parts/text.ts';
  import { reaches, signalsOf, signalText } from './signals.ts';

  const { run, locale }: ViewProps = $props();
  const words = $derived(instructionMessages[locale]);
  const code = $derived(codeOf(run.program, run.machine));
  const signals = $derived(signalsOf(run.program.isa, run.machine));
  const datapath = $derived(run.machine.pipeline === 'five-stage' ? run.record.datapath : undefined);
  const groups = $derived([...new Set(signals.map(({ stage }) => stage))]);

  const stages = $derived.by(() => {
    if (!datapath) return [];
    const { ifId, idEx, exMem, memWb } = datapath.latches;
    return [
      { ...ifId, stage: 'ID', control: datapath.wires.decode.control },
      { ...idEx, stage: 'EX' },
      { ...exMem, stage: 'MEM' },
      { ...memWb, stage: 'WB' },
    ] as const;
  });

  const mnemonics = $derived([...new Map(instructionsIn(code).map((one) => [one.spec.name, one])).values()]);
  const nameAt = (address: number | undefined): string | undefined =>
    address === undefined ? undefined : code.at(address | 0).spec.name;
  const working = $derived(
    nameAt(
      run.record.occupants
        .flatMap((occupant) => ('instruction' in occupant ? occupant.instruction.address : []))
        .at(-1),
    ),
  );
</script>

{#snippet value(text: string)}<span class:on={text.includes('1')}>{text}</span>{/snippet}

<Panel view="signals" title={words.signals}>
  <Scroll label={datapath ? words.byStage : words.truthTable}>
    <table class="fs-table" class:staged={datapath}>
      <colgroup><col class="first" /></colgroup>
      <thead>
        {#if datapath}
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
        {/if}
        <tr>
          <th scope="col">{words.instruction}</th>
          {#each signals as { key, name } (key)}<th scope="col" class="signal">
              {key === 'aluControl' ? words.aluControl : name}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each stages as { stage, control, instruction } (stage)}
          <tr data-stage={stage}>
            <th scope="row"><StageHolder {run} {locale} {stage} /></th>
            {#each signals as signal (signal.key)}
              <td class="signal fs-mono" class:acts={signal.stage === stage}>
                {#if reaches(signal, stage)}{@render value(
                    signalText(signal, control, instruction && code.at(instruction.address | 0)),
                  )}{/if}
              </td>
            {/each}
          </tr>
        {:else}
          {#each mnemonics as instruction (instruction.spec.name)}
            {@const { name } = instruction.spec}
            <tr
              class:now={name === working}
              class:fs-lit={name === nameAt(run.pointed)}
              aria-current={name === working}
            >
              <th scope="row" class="fs-mono"><span class="cursor" aria-hidden="true">▸</span> {name}</th>
              {#each signals as signal (signal.key)}
                <td class="signal fs-mono">
                  {@render value(signalText(signal, controlSignals(instruction), instruction))}
                </td>
              {/each}
            </tr>
          {/each}
        {/each}
      </tbody>
    </table>
  </Scroll>
  <p class="fs-note">{datapath ? words.stageKey : ''} {words.signalKey}</p>
</Panel>

<style>
  table {
    min-width: 49rem;
    table-layout: fixed;
  }
  .first {
    width: 6rem;
  }
  .staged {
    min-width: 56rem;
  }
  .staged .first {
    width: 13.5rem;
  }
  .signal {
    padding-inline: 0;
    color: var(--fs-muted);
    text-align: center;
  }
  th.signal {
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
  .acts span {
    display: inline-block;
    min-width: 3.1rem;
    border: 1px solid color-mix(in srgb, var(--fs-stage-ink) 35%, var(--fs-stage));
    border-radius: 0.25rem;
    background: var(--fs-stage);
    color: var(--fs-stage-ink);
  }
  .cursor {
    color: var(--fs-accent);
    visibility: hidden;
  }
  .now {
    background: var(--fs-cursor);
  }
  .now .cursor {
    visibility: visible;
  }
</style>
