export const RADIXES = ['auto', 'decimal', 'hex'] as const;
export type Radix = (typeof RADIXES)[number];

/** A value of 32 bits, or with `high` of 64. `auto` takes a large one for an address or a bit pattern. */
export function valueText(radix: Radix, low: number, high?: number): string {
  const bits = high === undefined ? 32 : 64;
  const unsigned = (BigInt((high ?? 0) >>> 0) << 32n) | BigInt(low >>> 0);
  const signed = BigInt.asIntN(bits, unsigned);
  if (radix === 'decimal' || (radix === 'auto' && signed > -0x10000n && signed < 0x10000n))
    return `${signed}`;
  return `0x${unsigned.toString(16).padStart(radix === 'hex' ? bits / 4 : 8, '0')}`;
}

export const binary = (value: number, digits: number): string =>
  (value >>> 0).toString(2).padStart(digits, '0');

export const decimal = (value: number, places = 0): string =>
  value.toLocaleString('en', { maximumFractionDigits: places });

export const percent = (part: number, whole: number): string =>
  whole === 0 ? '–' : `${decimal((100 * part) / whole, 1)}%`;
