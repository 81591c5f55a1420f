/** An IEEE 754 binary format. Values of both formats are held as JavaScript numbers. */
export interface Format {
  /** The letter that names it in a mnemonic. */
  readonly letter: 's' | 'd';
  readonly precision: number;
  /** The exponent of the last place of a subnormal number. */
  readonly lowestPlace: number;
  readonly smallestNormal: number;
  readonly largest: number;
}

export const SINGLE: Format = {
  letter: 's',
  precision: 24,
  lowestPlace: -149,
  smallestNormal: 2 ** -126,
  largest: 3.4028234663852886e38,
};
export const DOUBLE: Format = {
  letter: 'd',
  precision: 53,
  lowestPlace: -1074,
  smallestNormal: 2.2250738585072014e-308,
  largest: Number.MAX_VALUE,
};

const view = new DataView(new ArrayBuffer(8));

export function singleOf(bits: number): number {
  view.setInt32(0, bits);
  return view.getFloat32(0);
}

export function doubleOf(low: number, high: number): number {
  view.setInt32(0, high);
  view.setInt32(4, low);
  return view.getFloat64(0);
}

/** These three give every NaN the bits of the canonical quiet NaN, whatever the host does. */
export function singleBits(value: number): number {
  view.setFloat32(0, value);
  return Number.isNaN(value) ? 0x7fc00000 : view.getInt32(0);
}

export function lowBits(value: number): number {
  view.setFloat64(0, value);
  return Number.isNaN(value) ? 0 : view.getInt32(4);
}

export function highBits(value: number): number {
  view.setFloat64(0, value);
  return Number.isNaN(value) ? 0x7ff80000 : view.getInt32(0);
}

/** The exact value `significand * 2 ** exponent`. */
export interface Exact {
  readonly significand: bigint;
  readonly exponent: number;
}

/** A finite value, with the exponent of its last place in `format`. */
export function split(value: number, format: Format): Exact {
  const leading = ((highBits(value) >>> 20) & 0x7ff) - 1023;
  const exponent = Math.max(leading - format.precision + 1, format.lowestPlace);
  return { significand: BigInt(value / powerOfTwo(exponent)), exponent };
}

/** Built from its bits, because the language does not promise that `2 ** n` is exact. */
export function powerOfTwo(exponent: number): number {
  if (exponent < -1022) return powerOfTwo(exponent + 52) * Number.EPSILON;
  return exponent > 1023 ? Infinity : doubleOf(0, (exponent + 1023) << 20);
}
