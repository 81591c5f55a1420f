///<reference types="svelte" />
;
  import type { Locale } from '../../messages/locale.ts';
  import { exceptionsMessages } from '../../messages/views/exceptions/index.ts';
  import { digitOf, segmentNames } from './segments.ts';

;type $$ComponentProps =  { digits: readonly number[]; locale: Locale };function $$render() {


  const { digits, locale }:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
  const words = $derived(exceptionsMessages[locale]);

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
;
async () => {


  { svelteHTML.createElement("svg", {       "viewBox":`0 0 ${digits.length * PITCH + 18} 78`,"role":`img`,"aria-label":words.display(spoken),});__sveltets_2_ensureType(String, Number, `${digits.length * 3 + 1} `);
      for(let digit of __sveltets_2_ensureArray(digits)){let i = 1;i;
     { svelteHTML.createElement("g", { "transform":`translate(${20 + i * PITCH} 14) skewX(-6)`,});
          for(let d of __sveltets_2_ensureArray(SEGMENTS)){let bit = 1;bit; { svelteHTML.createElement("path", {  d,});digit & (1 << bit);}}
     }
  }
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** A seven-segment display. Each digit is a byte of lit segments, leftmost first. */
const SevenSegment__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type SevenSegment__SvelteComponent_ = ReturnType<typeof SevenSegment__SvelteComponent_>;
/*Ωignore_endΩ*/export default SevenSegment__SvelteComponent_;