import { fault, pair } from '../effects.ts';
import { Arithmetic } from '../float/arithmetic.ts';
import { doubleOf, type Format, highBits, lowBits, SINGLE, singleBits, singleOf } from '../float/formats.ts';
import { INVALID, NEAREST_AWAY } from '../float/rounding.ts';
import type { Execute, Operation } from '../instruction.ts';
import { rm } from './fields.ts';

export const DYNAMIC = 7;
/** The places in `more`, after the high halves of the first two operands. */
const FRM = 2;
const THIRD = 3;
/** A single is valid only under a high half of all ones. Anything else reads as the canonical NaN. */
export const BOX = -1;
const CANONICAL_NAN = singleBits(NaN);
const SIGN = 1 << 31;

/** Arithmetic on an instruction's operands in one format. Reading a signalling NaN is an invalid operation. */
export class FloatUnit extends Arithmetic {
  private readonly single: boolean;

  constructor(format: Format) {
    super(format);
    this.single = format === SINGLE;
  }

  a(x: Operation): number {
    return this.read(x, x.a, x.more[0]);
  }

  b(x: Operation): number {
    return this.read(x, x.b, x.more[1]);
  }

  c(x: Operation): number {
    return this.read(x, x.more[THIRD], x.more[THIRD + 1]);
  }

  /** The word of an operand that holds its sign. */
  top(low: number, high: number): number {
    if (!this.single) return high;
    return high === BOX ? low : CANONICAL_NAN;
  }

  write(x: Operation, value: number): number {
    return this.single ? pair(x, BOX, singleBits(value)) : pair(x, highBits(value), lowBits(value));
  }

  /** The first operand, with the sign bit of `sign`. */
  withSign(x: Operation, sign: number): number {
    const top = (this.top(x.a, x.more[0]) & ~SIGN) | (sign & SIGN);
    return this.single ? pair(x, BOX, top) : pair(x, top, x.a);
  }

  /** The bit that `fclass` sets for the first operand. */
  classify(x: Operation): number {
    const top = this.top(x.a, x.more[0]);
    const size = Math.abs(this.value(x.a, x.more[0]));
    if (Number.isNaN(size)) return this.isQuiet(top) ? 9 : 8;
    const rank = +(size > 0) + +(size >= this.format.smallestNormal) + +(size === Infinity);
    return top < 0 ? 3 - rank : 4 + rank;
  }

  /** A meaning that rounds, by the instruction's own mode or by the one in `frm`. */
  rounding(meaning: Execute): Execute {
    return (x) => {
      const mode = rm.get(x.instruction.word);
      this.mode = mode === DYNAMIC ? x.more[FRM] : mode;
      if (this.mode > NEAREST_AWAY) return fault(x, 'undefined-instruction');
      this.flags = 0;
      const result = meaning(x);
      x.accrue(this.flags);
      return result;
    };
  }

  private isQuiet(top: number): boolean {
    return (top & (this.single ? 0x400000 : 0x80000)) !== 0;
  }

  private value(low: number, high: number): number {
    return this.single ? singleOf(this.top(low, high)) : doubleOf(low, high);
  }

  private read(x: Operation, low: number, high: number): number {
    const value = this.value(low, high);
    if (Number.isNaN(value) && !this.isQuiet(this.top(low, high))) x.accrue(INVALID);
    return value;
  }
}
