/** The segments that spell each hexadecimal digit. Bit 0 is segment a, and bit 7 the point. */
// prettier-ignore
const DIGITS = [0x3f, 0x06, 0x5b, 0x4f, 0x66, 0x6d, 0x7d, 0x07, 0x7f, 0x6f, 0x77, 0x7c, 0x39, 0x5e, 0x79, 0x71];
const POINT = 0x80;

/** The eight digits that show a word, leftmost first. */
export const segmentsOfWord = (word: number): number[] =>
  Array.from({ length: 8 }, (_, i) => DIGITS[(word >>> (28 - 4 * i)) & 15]);

/** The digit that some segments spell, if they spell one. */
export function digitOf(segments: number): string | undefined {
  const digit = DIGITS.indexOf(segments & ~POINT);
  return digit < 0 ? undefined : digit.toString(16).toUpperCase() + (segments & POINT ? '.' : '');
}

export const segmentNames = (segments: number): string =>
  [...'abcdefg.'].filter((_, bit) => segments & (1 << bit)).join('');
