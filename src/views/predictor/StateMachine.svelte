<!-- @component A counter's states in a row: taken outcomes go along the top, and the others along the bottom. -->
<script lang="ts">
  import { type Counter, nextState, predictsTaken } from '../../../sim-core/predictors/counters.ts';
  import { type Locale, messages } from '../../locales/index.ts';
  import { binary } from '../parts/numbers.ts';

  interface Props {
    counter: Counter;
    current: number | undefined;
    /** The outcome whose arrow from the current state is lit. */
    taken?: boolean;
    locale: Locale;
  }

  const { counter, current, taken, locale }: Props = $props();
  const words = $derived(messages('predictor', locale));

  const [WIDTH, HEIGHT, Y, R, PITCH] = [480, 190, 104, 29, 102];
  const states = $derived(counter.next.map((_, state) => state));
  const xOf = (state: number): number =>
    WIDTH / 2 + (state - (states.length - 1) / 2) * (counter.bits === 1 ? 150 : PITCH);
  const name = (state: number): string => binary(state, counter.bits);

  /** A cubic curve, its arrowhead and the place of its label. */
  function arrow(from: number, outcome: boolean): { d: string; head: string; x: number; y: number } {
    const to = nextState(counter, from, outcome);
    const [side, x0, x1] = [outcome ? 1 : -1, xOf(from), xOf(to)];
    const far = Math.abs(to - from) > 1;
    const [dx, dy, rise] = far ? [3, R + 1, 42] : [17, 25, 19];
    const points =
      to === from
        ? [
            [x0 + side * 27, Y - side * 13],
            [x0 + side * 66, Y - side * 34],
            [x0 + side * 66, Y + side * 34],
            [x0 + side * 29, Y + side * 14],
          ]
        : [
            [x0 + side * dx, Y - side * dy],
            [x0 + side * (dx + 18), Y - side * (dy + rise)],
            [x1 - side * (dx + 18), Y - side * (dy + rise)],
            [x1 - side * dx, Y - side * (dy + 1)],
          ];
    const [, , control, end] = points;
    const angle = (Math.atan2(end[1] - control[1], end[0] - control[0]) * 180) / Math.PI;
    return {
      d: `M${points[0]}C${points.slice(1).join(' ')}`,
      head: `translate(${end}) rotate(${angle.toFixed(1)})`,
      x: to === from ? x0 + side * 67 : (x0 + x1) / 2,
      y: to === from ? Y : Y - side * (far ? 73 : dy + 2),
    };
  }

  const description = $derived(
    [
      words.stateMachine,
      ...states.map((state) =>
        words.transition(name(state), name(counter.next[state][1]), name(counter.next[state][0])),
      ),
      current === undefined ? '' : words.inState(name(current)),
    ].join(' '),
  );
</script>

<svg viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label={description} data-state={current}>
  <rect class="half" x={WIDTH / 2} width={WIDTH / 2} height={HEIGHT} rx="6" />
  <text class="side" x={WIDTH / 4} y="15">{words.predicts(words.notTaken)}</text>
  <text class="side" x={(WIDTH * 3) / 4} y="15">{words.predicts(words.taken)}</text>
  {#each states as state (state)}
    {#each [true, false] as outcome (outcome)}
      {@const { d, head, x, y } = arrow(state, outcome)}
      <g class="arrow" class:on={state === current && outcome === taken}>
        <path {d} />
        <polygon points="1,0 -9,-4.5 -9,4.5" transform={head} />
        <text {x} {y}>{outcome ? words.letters.taken : words.letters.notTaken}</text>
      </g>
    {/each}
    <g class="state" class:on={state === current}>
      <circle cx={xOf(state)} cy={Y} r={R} />
      <text class="bits" x={xOf(state)} y={Y - 7}>{name(state)}</text>
      <text class="strength" x={xOf(state)} y={Y + 11}>
        {#if counter.bits === 1}{predictsTaken(counter, state) ? words.letters.taken : words.letters.notTaken}
        {:else}{state % 3 === 0 ? words.strong : words.weak}{/if}
      </text>
    </g>
  {/each}
</svg>

<style>
  svg {
    width: 100%;
    max-width: 34rem;
    height: auto;
    margin-inline: auto;
  }
  text {
    fill: currentColor;
    font-size: 15px;
    text-anchor: middle;
    dominant-baseline: central;
  }
  .half {
    fill: var(--fs-sunken);
  }
  .side,
  .arrow {
    color: var(--fs-muted);
  }
  path {
    fill: none;
    stroke: currentColor;
    stroke-width: 1.3;
  }
  polygon {
    fill: currentColor;
  }
  .arrow.on {
    color: var(--fs-forward);
    font-weight: 700;
  }
  .arrow.on path {
    stroke-width: 3;
  }
  circle {
    fill: var(--fs-raised);
    stroke: var(--fs-muted);
    stroke-width: 1.3;
  }
  .bits {
    font: 700 17px var(--fs-mono);
  }
  .strength {
    font-size: 12px;
  }
  .state.on {
    color: var(--fs-raised);
  }
  .state.on circle {
    fill: var(--fs-accent);
    stroke: var(--fs-accent);
  }
</style>
