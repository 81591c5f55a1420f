<!-- @component A seven-segment display. Each digit is a byte of lit segments, leftmost first. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import { digitOf, segmentNames } from './segments.ts';

  const { digits, locale }: { digits: readonly number[]; locale: Locale } = $props();
  const words = $derived(messages('exceptions', locale));

  const across = (y: number): string => `M1 ${y}l3-3h18l3 3-3 3H4z`;
  const down = (x: number, y: number): string => `M${x} ${y + 1}l3 3v17l-3 3-3-3v-17z`;
  const SEGMENTS = [
    across(0),
    down(26, 0),
    down(26, 25),
    across(50),
    down(0, 25),
    down(0, 0),
    across(25),
    'M31 50a3 3 0 1 0 0-.1z',
  ];
  const PITCH = 46;

  const spoken = $derived(
    digits
      .map((digit) => digitOf(digit) ?? (digit ? words.segments(segmentNames(digit)) : words.blank))
      .join(' '),
  );
</script>

<svg
  viewBox="0 0 {digits.length * PITCH + 18} 78"
  style:max-width="{digits.length * 3 + 1}rem"
  role="img"
  aria-label={words.display(spoken)}
>
  {#each digits as digit, i (i)}
    <g transform="translate({20 + i * PITCH} 14) skewX(-6)">
      {#each SEGMENTS as d, bit (bit)}<path {d} class:lit={digit & (1 << bit)} />{/each}
    </g>
  {/each}
</svg>

<style>
  svg {
    width: 100%;
    height: auto;
    border-radius: var(--fs-radius);
    background: #15171a;
    box-shadow: 0 0 0 1px var(--fs-faint);
  }
  path {
    fill: #26272b;
  }
  .lit {
    fill: #ff8a5c;
  }
  @media print {
    svg {
      background: none;
    }
    path {
      fill: var(--fs-line);
    }
    .lit {
      fill: var(--fs-flush);
    }
  }
</style>
