/**
 * - `fpr-pair`: an even floating-point register and the one after it
 * - `relative`: a distance in bytes from the instruction's own address
 * - `region`: the low 28 bits of an address
 */
export type FieldType =
  'gpr' | 'fpr' | 'fpr-pair' | 'number' | 'relative' | 'region' | 'csr' | 'cp0' | 'rounding' | 'ordering';

/** One operand of an instruction: how it is written and where its bits go. */
export interface Field {
  readonly name: string;
  readonly type: FieldType;
  readonly mask: number;
  readonly min: number;
  readonly max: number;
  /** Values are multiples of this. */
  readonly step: number;
  /** Written in parentheses after the operand before it, as the base of an address. */
  readonly base: boolean;
  /** The value that it takes when it is left out, if it may be. */
  readonly omitted: number | undefined;
  get(word: number): number;
  /** `earlier` is the word with the operands before this one in place. */
  put(value: number, earlier?: number): number;
  /** A tighter `max`, if the operands before this one set one. */
  maxAfter?(earlier: number): number;
}

/** The highest and the lowest bit of a run of bits in the instruction word. */
export type BitRun = readonly [high: number, low: number];

interface FieldOptions {
  readonly signed?: boolean;
  /** Low bits of the value that are always zero and are not stored. */
  readonly shift?: number;
  /** Added to the stored value. */
  readonly bias?: number;
  readonly base?: boolean;
  readonly omitted?: number;
}

/** A field stored in `runs`, most significant first. */
export function field(
  name: string,
  type: FieldType,
  runs: readonly BitRun[],
  options: FieldOptions = {},
): Field {
  const { signed = false, shift = 0, bias = 0, base = false, omitted } = options;
  const parts = runs.map(([high, low]) => ({ low, width: high - low + 1, ones: 2 ** (high - low + 1) - 1 }));
  const width = parts.reduce((sum, part) => sum + part.width, 0);
  const unit = 2 ** shift;
  const lowest = signed ? -(2 ** (width - 1)) : 0;
  return {
    name,
    type,
    base,
    omitted,
    mask: parts.reduce((mask, part) => mask | (part.ones << part.low), 0),
    min: lowest * unit + bias,
    max: (lowest + 2 ** width - 1) * unit + bias,
    step: type === 'fpr-pair' ? 2 : unit,
    get(word) {
      let bits = 0;
      for (const part of parts) bits = (bits << part.width) | ((word >>> part.low) & part.ones);
      if (signed) bits = (bits << (32 - width)) >> (32 - width);
      return (bits << shift) + bias;
    },
    put(value) {
      const bits = (value - bias) >> shift;
      let word = 0;
      let below = width;
      for (const part of parts) {
        below -= part.width;
        word |= ((bits >> below) & part.ones) << part.low;
      }
      return word;
    },
  };
}
