<!-- @component What the four pipeline registers hold during the cursor's cycle. -->
<script lang="ts">
  import { hex } from '../../../sim-core/isa/lookup/disassemble.ts';
  import { registerName } from '../../../sim-core/isa/lookup/registers.ts';
  import { showsTable } from '../../../sim-core/machines/machines.ts';
  import type { Latches } from '../../../sim-core/records/record.ts';
  import { messages } from '../../locales/index.ts';
  import type { ViewProps } from '../view.ts';
  import { LATCHES } from '../parts/latches.ts';
  import { RADIXES, valueText } from '../parts/numbers.ts';
  import { oneOf } from '../parts/options.ts';
  import Panel from '../parts/Panel.svelte';
  import StageHolder from '../parts/StageHolder.svelte';
  import { reaches, signalsOf, signalText } from './signals.ts';

  const { run, locale, radix }: ViewProps & { radix?: string } = $props();
  const words = $derived(messages('instruction', locale));
  const latches = $derived(showsTable(run.machine, 'latches') ? run.record.datapath?.latches : undefined);
  const signals = $derived(signalsOf(run.program.isa, run.machine).filter(({ key }) => key !== 'aluControl'));

  const value = (word: number): string => valueText(oneOf('radix', radix, RADIXES), word);
  const named = (register: number): string => (register ? registerName(run.program.isa, register) : '–');
  /** A transfer's outcome is carried only as far as the stage that acts on it. */
  const outcome = (stage: 'MEM' | 'WB', { taken, target }: Latches['memWb' | 'exMem']): object =>
    signals.some((signal) => (signal.key === 'branch' || signal.key === 'jump') && reaches(signal, stage))
      ? { taken: taken ? '1' : '0', target: hex(target) }
      : {};

  const cards = $derived.by(() => {
    if (!latches) return [];
    const { ifId, idEx, exMem, memWb } = latches;
    const sources = `${named(idEx.srcA)}, ${named(idEx.srcB)}`;
    const contents = {
      ID: { word: hex(ifId.word) },
      EX: { a: value(idEx.a), b: value(idEx.b), imm: value(idEx.imm), sources },
      MEM: { aluResult: value(exMem.aluResult), storeData: value(exMem.storeData), ...outcome('MEM', exMem) },
      WB: { aluResult: value(memWb.aluResult), memoryData: value(memWb.memoryData), ...outcome('WB', memWb) },
    };
    return LATCHES.map(({ key, name, stage }) => {
      const latch = latches[key];
      const dest = 'dest' in latch && { dest: named(latch.dest) };
      return { name, stage, latch, contents: { pc: hex(latch.pc), ...contents[stage], ...dest } };
    });
  });
</script>

<Panel view="latches" title={words.latches}>
  <div class="cards">
    {#each cards as { name, stage, latch, contents } (name)}
      <div class="card" class:idle={!latch.instruction} role="group" aria-label={name} data-stage={stage}>
        <p class="name">{name}</p>
        <StageHolder {run} {locale} {stage} />
        <dl>
          {#each Object.entries(contents) as [key, text] (key)}
            <div>
              <dt>{words.contents[key as keyof typeof words.contents]}</dt>
              <dd class="fs-mono">{text}</dd>
            </div>
          {/each}
        </dl>
        {#if 'control' in latch}
          <ul aria-label={words.control}>
            {#each signals.filter((signal) => reaches(signal, stage)) as signal (signal.key)}
              {@const text = signalText(signal, latch.control, undefined)}
              <li class:on={text.includes('1')} data-stage={signal.stage}>
                {signal.name} <span class="fs-mono">{text}</span>
              </li>
            {/each}
          </ul>
        {/if}
      </div>
    {/each}
  </div>
  <p class="fs-note">{latches ? words.latchKey : words.noLatches}</p>
</Panel>

<style>
  .cards {
    display: grid;
    gap: 0.7rem;
  }
  @container (min-width: 26rem) {
    .cards {
      grid-template-columns: repeat(2, minmax(0, 1fr));
    }
  }
  @container (min-width: 52rem) {
    .cards {
      grid-template-columns: repeat(4, minmax(0, 1fr));
    }
  }
  .card {
    display: flex;
    flex-direction: column;
    gap: 0.35rem;
    min-width: 0;
    padding: 0.45rem 0.6rem 0.6rem;
    border: 1px solid var(--fs-line);
    border-top: 4px solid var(--fs-stage);
    border-radius: var(--fs-radius);
  }
  .name {
    font-size: 1rem;
    font-weight: 650;
  }
  dl div,
  li {
    display: flex;
    justify-content: space-between;
    white-space: nowrap;
  }
  dl div {
    line-height: 1.5rem;
  }
  dt,
  .idle dd {
    color: var(--fs-muted);
  }
  ul {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 2px;
    margin-top: auto;
  }
  li {
    align-items: baseline;
    padding: 0.05rem 0.35rem;
    border-radius: 0.2rem;
    box-shadow: inset 0 0 0 1px var(--fs-stage);
    color: var(--fs-muted);
    font-size: 0.8rem;
  }
  .on {
    background: var(--fs-stage);
    color: var(--fs-stage-ink);
    font-weight: 650;
  }
</style>
