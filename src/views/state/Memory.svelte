<!-- @component A few words of memory at the end of the cursor's cycle. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { hex } from '../../../sim-core/isa/lookup/disassemble.ts';
  import { registerName } from '../../../sim-core/isa/lookup/registers.ts';
  import { messages } from '../../locales/index.ts';
  import { watchChoices } from '../choices.svelte.ts';
  import type { ViewProps } from '../view.ts';
  import Instruction from '../parts/Instruction.svelte';
  import { RADIXES, valueText } from '../parts/numbers.ts';
  import { numberIn, oneOf } from '../parts/options.ts';
  import Panel from '../parts/Panel.svelte';
  import Segments from '../../ui/Segments.svelte';
  import { dataExtent, dataLabels, pageFrom, readAddress } from './addresses.ts';
  import RadixChoice from './RadixChoice.svelte';
  import Values from './Values.svelte';

  type Props = ViewProps & { address?: string; words?: string | number; radix?: string };
  const { run, locale, onchoose, ...options }: Props = $props();
  const words = $derived(messages('state', locale));

  let radix = $state(untrack(() => oneOf('radix', options.radix, RADIXES)));
  /** A region, or what `readAddress` takes. */
  let place = $state(untrack(() => String(options.address ?? 'data')));
  const region = $derived(place === 'data' || place === 'stack' ? place : undefined);
  // A reader's edit may take the label away, so only the build refuses it.
  if (import.meta.env.SSR && untrack(() => !region && readAddress(place, run.program) === undefined))
    throw new Error('address is "data", "stack", a label of the program or a number.');
  watchChoices(() => [{ radix, address: place }, onchoose]);
  let typed = $state('');
  let refused = $state<string>();

  /** The window of a long run moves with the cursor, and must not move the view. */
  const whole = $derived(run.window.length === run.result.cycles ? run.window : []);
  const extent = $derived(dataExtent(run.program, run.machine, run.setup, whole));
  const count = $derived(
    Math.floor(numberIn('words', options.words ?? Math.min(16, Math.ceil(extent.words / 4) * 4), 1, 256)),
  );
  const pointer = $derived(run.program.isa === 'mips32' ? 29 : 2);
  const sp = $derived(run.state.registers[pointer]);
  const start = $derived(
    pageFrom(
      region === 'stack'
        ? sp - (sp % (4 * count))
        : ((region ? undefined : readAddress(place, run.program)) ?? extent.start),
      count,
    ),
  );
  const labels = $derived(dataLabels(run.program, run.machine));
  const writes = $derived(run.record.memoryWrites);
  const values = $derived.by(() => {
    const contents = run.words(start, count);
    return Array.from({ length: count }, (_, i) => {
      const address = start + 4 * i;
      const top = sp !== 0 && sp >>> 2 === address >>> 2 ? `← ${registerName(run.program.isa, pointer)}` : '';
      return {
        name: hex(address),
        aside: `${labels.get(address) ?? ''} ${top}`,
        value: contents ? valueText(radix, contents[i]) : '…',
        written: writes.some((write) => write.address >>> 2 === address >>> 2),
      };
    });
  });

  function show(wanted: string | number): void {
    place = typeof wanted === 'number' ? hex(pageFrom(wanted, count)) : wanted;
    refused = undefined;
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    const address = readAddress(typed, run.program);
    if (address === undefined) refused = typed;
    else show(address);
  }
</script>

{#snippet turn(arrow: string, label: string, to: number)}
  <button type="button" class="fs-button" aria-label={label} onclick={() => show(to)}>{arrow}</button>
{/snippet}

<Panel view="memory" title={words.memory}>
  {#snippet tools()}
    <Segments label={words.region} names={words.regions} value={region} onchoose={show} />
    <RadixChoice bind:radix {locale} />
  {/snippet}
  <Values {values} written={words.written} width="15rem" />
  <div class="foot fs-row">
    <p class="fs-note" role={refused === undefined ? undefined : 'alert'}>
      {#if refused !== undefined}
        {words.badAddress(refused)}
      {:else if writes.length > 0}
        {@const [{ by, address }] = writes}
        {#if by}<Instruction {run} of={by} />{/if} →
        <button
          type="button"
          class="fs-link fs-mono"
          aria-label={words.showAddress(hex(address))}
          onclick={() => show(address)}
        >
          {hex(address)}
        </button>
      {:else}
        {words.noWrite}
      {/if}
    </p>
    <form class="fs-screen-only" onsubmit={submit}>
      <input
        class="fs-input"
        aria-label={words.address}
        placeholder={words.address}
        aria-invalid={refused !== undefined}
        spellcheck="false"
        autocapitalize="off"
        required
        bind:value={typed}
        oninput={() => (refused = undefined)}
      />
      <button class="fs-button">{words.go}</button>
      {@render turn('↑', words.lower, start - 4 * count)}
      {@render turn('↓', words.higher, start + 4 * count)}
    </form>
  </div>
</Panel>

<style>
  .foot {
    gap: 0.3rem 1rem;
  }
  p {
    flex: 1 1 16rem;
    min-width: 0;
    overflow: hidden;
    height: 1.75rem;
    line-height: 1.5rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [role='alert'].fs-note {
    height: auto;
    color: var(--fs-bad);
    white-space: normal;
  }
  form {
    display: flex;
    gap: 0.3rem;
  }
  input {
    width: 8.5rem;
  }
  input::placeholder {
    color: var(--fs-muted);
  }
</style>
