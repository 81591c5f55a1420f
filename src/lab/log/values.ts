export type Radix = 'hex' | 'dec' | 'bin';
export const BASES: Readonly<Record<Radix, number>> = { hex: 16, dec: 10, bin: 2 };

/** What a field holds if it is not a number. All three are outside the range of a 32-bit integer. */
export const UNKNOWN = 2 ** 32;
export const ABSENT = UNKNOWN + 1;
export const MALFORMED = UNKNOWN + 2;

const MARKED = /^(-?)(?:0(x)|\d*'s?([hdb])|0(b)(?=[01xz_]+$))([\da-fxz?_]+)$/i;
const MARKS: Readonly<Record<string, number>> = { x: 16, h: 16, d: 10, b: 2 };
const BLANK = /^(-*|\.+|nop|bubble|none|n\/a)$/i;
const NIBBLES = /^[01xzeu]{1,4}( [01xzeu]{4})+$/i;

/** Whether the text says its own radix. `0x00xx00` is as likely a hexadecimal number with unknown digits. */
const isMarked = (text: string): boolean => /^-?(0x|\d*'s?[hdb])/i.test(text);

export const looksLikeValue = (text: string): boolean =>
  /^-?[\dxzu_]+(\.0+)?$|^(?=.*\d|.{8})[\da-fxz_]+$|^[a-f]$|^(true|false)$/i.test(text) ||
  MARKED.test(text) ||
  NIBBLES.test(text);

/** The low 32 bits. Logisim writes `E` for a clash on a wire, VHDL `U` for a signal never set. */
function digits(text: string, from: number, base: number): number {
  let value = 0;
  let unknown = false;
  for (let i = from; i < text.length; i++) {
    const code = text.charCodeAt(i) | 0x20;
    const digit = code >= 48 && code <= 57 ? code - 48 : code >= 97 && code <= 102 ? code - 87 : base;
    if (digit < base) value = (Math.imul(value, base) + digit) | 0;
    else if ('xzu?e'.includes(String.fromCharCode(code))) unknown = true;
    else if (text[i] !== '_' && (text[i] !== ' ' || base !== 2)) return MALFORMED;
  }
  return unknown ? UNKNOWN : value;
}

function readUnusual(text: string, base: number): number {
  const marked = MARKED.exec(text);
  if (marked) {
    const value = digits(marked[5], 0, MARKS[(marked[2] ?? marked[3] ?? marked[4]).toLowerCase()]);
    return marked[1] && value < UNKNOWN ? -value | 0 : value;
  }
  if (BLANK.test(text)) return ABSENT;
  if (/^(true|false)$/i.test(text)) return +(text.length === 4);
  if (/^\d+\.0+$/.test(text)) return digits(text.slice(0, text.indexOf('.')), 0, base);
  return base === 10 && /^[-+]\d+$/.test(text) ? Number(BigInt.asIntN(32, BigInt(text))) : MALFORMED;
}

/** A field's value as a signed 32-bit integer, or `UNKNOWN`, `ABSENT` or `MALFORMED`. */
export function readValue(text: string, base: number): number {
  if (text === '') return ABSENT;
  const prefixed = text.length > 2 && text.charCodeAt(0) === 48 && (text.charCodeAt(1) | 0x20) === 120;
  const value = prefixed ? digits(text, 2, 16) : digits(text, 0, base);
  return value === MALFORMED ? readUnusual(text, base) : value;
}

/** A time in decimal, with or without a unit. It only spaces the rows, so one that cannot be read spoils none. */
export const readTime = (text: string): number => (/^\d/.test(text) ? parseFloat(text) | 0 : ABSENT);

/**
 * The radix of a column that does not mark it. `10` may be two, ten or sixteen, so each reading that can be made
 * is given to `credit`, which counts how much sense it makes. The look of the column settles a tie.
 */
export function guessRadix(texts: readonly string[], credit: (values: number[]) => number): Radix {
  const plain = texts.filter((text) => !isMarked(text) && readValue(text, 16) !== ABSENT);
  if (plain.length === 0) return 'hex';
  const { length } = plain[0];
  const padded = plain.every((text) => text.length === length) && plain.some((text) => /^0./.test(text));
  const order: Radix[] = !padded
    ? ['dec', 'hex', 'bin']
    : length === 8 || length === 4
      ? ['hex', 'dec', 'bin']
      : ['bin', 'hex', 'dec'];
  const readings = order.map((radix) => {
    const values = plain.map((text) => readValue(text, BASES[radix]));
    // A hexadecimal `e` would pass for an unknown digit in the other two.
    const refused = plain.filter(
      (text, i) => values[i] === MALFORMED || (values[i] === UNKNOWN && !/[xzu?]|^[E ]+$/i.test(text)),
    ).length;
    return { radix, refused, credit: credit(values.filter((value) => value < UNKNOWN)) };
  });
  const tolerated = Math.min(...readings.map(({ refused }) => refused)) + Math.floor(plain.length / 100);
  return readings
    .filter(({ refused }) => refused <= tolerated)
    .reduce((best, next) => (next.credit > best.credit ? next : best)).radix;
}
