<!-- @component The buttons, lamps and display of the machine's board, at the end of the cursor's cycle. -->
<script lang="ts">
  import { hex } from '../../../sim-core/isa/lookup/disassemble.ts';
  import { INTERRUPT_LINES } from '../../../sim-core/state/interrupt-lines.ts';
  import { messages } from '../../locales/index.ts';
  import type { ViewProps } from '../view.ts';
  import { binary } from '../parts/numbers.ts';
  import Panel from '../parts/Panel.svelte';
  import { press } from './press.ts';
  import { segmentsOfWord } from './segments.ts';
  import SevenSegment from './SevenSegment.svelte';

  const { run, locale }: ViewProps = $props();
  const words = $derived(messages('exceptions', locale));
  const devices = $derived(run.state.devices);
</script>

{#snippet lamp(name: string, on: boolean)}
  <li><span class="lamp" class:on role="img" aria-label={on ? words.on : words.off}></span>{name}</li>
{/snippet}

<Panel view="board" title={words.boards[devices.platform]}>
  {#if devices.platform === 'lab'}
    <div class="board fs-row">
      <div class="display"><SevenSegment digits={segmentsOfWord(devices.display)} {locale} /></div>
      <div class="buttons">
        {#each INTERRUPT_LINES as line (line)}
          <div data-line={line}>
            <button type="button" aria-label={words.button(line)} onclick={() => press(run, line)}>
              {line}
            </button>
            <ul class="fs-note">
              {@render lamp(words.lamps.pending, devices.pending.includes(line))}
              {@render lamp(words.lamps.inService, devices.inService.includes(line))}
            </ul>
          </div>
        {/each}
      </div>
    </div>
    <p class="fs-note">{words.priority}</p>
  {:else if devices.platform === 'timer-board'}
    {@const { timer, leds, digits } = devices}
    <div class="board fs-row">
      <div class="display small">
        <SevenSegment digits={digits.toReversed()} {locale} />
        <div class="leds" role="img" aria-label={words.leds(binary(leds, 8))}>
          {#each binary(leds, 8) as bit, i (i)}<span>
              <span class="lamp" class:on={bit === '1'}></span>{7 - i}
            </span>{/each}
        </div>
      </div>
      <div class="timer">
        <p class="fs-subtitle">{words.timer}</p>
        <dl>
          {#each ['reload', 'count'] as const as name (name)}
            <dt class="fs-note">{words.timerRegisters[name]}</dt>
            <dd class="fs-mono">{hex(timer[name])}</dd>
          {/each}
        </dl>
        <ul class="fs-note">
          {#each words.timerBits as name, bit (bit)}
            {@render lamp(name, (timer.control & (1 << bit)) !== 0)}
          {/each}
        </ul>
      </div>
    </div>
  {:else}
    <p class="fs-note">{words.noBoard}</p>
  {/if}
</Panel>

<style>
  .board {
    gap: 1.1rem 2.5rem;
    justify-content: center;
    padding: 1.1rem 0.8rem;
    border: 1px solid var(--fs-line);
    border-radius: 0.6rem;
    background: var(--fs-sunken);
  }
  .display {
    display: grid;
    flex: 0 1 22rem;
    gap: 0.8rem;
  }
  .small {
    flex-basis: 13rem;
  }
  .buttons {
    display: flex;
    gap: 1.1rem;
  }
  .buttons > div {
    display: grid;
    gap: 0.6rem;
    justify-items: center;
  }
  button {
    width: 3.2rem;
    height: 3.2rem;
    border: 1px solid var(--fs-muted);
    border-radius: 50%;
    background: var(--fs-raised);
    box-shadow: 0 3px var(--fs-faint);
    color: inherit;
    font: 650 1.25rem var(--fs-font);
    cursor: pointer;
    touch-action: manipulation;
  }
  button:active {
    box-shadow: none;
    translate: 0 3px;
  }
  li {
    display: flex;
    gap: 0.35rem;
    align-items: center;
  }
  .lamp {
    box-sizing: border-box;
    width: 0.75rem;
    height: 0.75rem;
    border: 1px solid var(--fs-faint);
    border-radius: 50%;
  }
  .on {
    border-color: var(--fs-good);
    background: var(--fs-good);
    box-shadow: 0 0 0 2px color-mix(in srgb, var(--fs-good) 25%, transparent);
  }
  .leds {
    display: flex;
    justify-content: space-around;
    color: var(--fs-muted);
    font-size: 0.75rem;
  }
  .leds > span {
    display: grid;
    gap: 0.15rem;
    justify-items: center;
  }
  .leds .lamp {
    width: 1rem;
    height: 1rem;
  }
  dl {
    display: grid;
    grid-template-columns: auto auto;
    gap: 0 0.8rem;
    align-items: baseline;
    margin-block: 0.1rem 0.3rem;
  }
</style>
