import { exactly, magnitude, product, quotient, roundAt, squareRoot, sum } from './exact.ts';
import { type Exact, type Format, powerOfTwo, SINGLE } from './formats.ts';
import {
  DIVIDE_BY_ZERO,
  DOWN,
  INEXACT,
  INVALID,
  NEAREST_EVEN,
  OVERFLOW,
  roundToWhole,
  UNDERFLOW,
} from './rounding.ts';

/** On such values, the error terms below neither overflow nor underflow. */
const moderate = (value: number): boolean =>
  value === 0 || (Math.abs(value) > 1e-90 && Math.abs(value) < 1e90);

/** What the host's `a + b` leaves out, exactly (Knuth). */
function sumError(a: number, b: number): number {
  const fromB = a + b - a;
  return a - (a + b - fromB) + (b - fromB);
}

const upperBits = (value: number): number => value * 0x8000001 - (value * 0x8000001 - value);

/** What the host's `a * b` leaves out, exactly (Dekker). */
function productError(a: number, b: number): number {
  const a1 = upperBits(a);
  const b1 = upperBits(b);
  return a1 * b1 - a * b + a1 * (b - b1) + (a - a1) * b1 + (a - a1) * (b - b1);
}

const isProduct = (value: number, a: number, b: number): boolean =>
  a * b === value && productError(a, b) === 0;

const JUST_BELOW = 1 - 2 * Number.EPSILON;
const JUST_ABOVE = 1 + 2 * Number.EPSILON;

/**
 * IEEE 754 arithmetic in one format, in any rounding mode and with exact flags. Results that are exact, or
 * rounded to nearest, come from the host's arithmetic; the rest are worked out on big integers.
 */
export class Arithmetic {
  readonly format: Format;
  mode = NEAREST_EVEN;
  /** Operations only ever set flags. */
  flags = 0;

  constructor(format: Format) {
    this.format = format;
  }

  add(a: number, b: number): number {
    return this.multiplyAdd(a, 1, b);
  }

  /** Adding a zero of the product's own sign changes nothing in any mode. */
  multiply(a: number, b: number): number {
    return this.multiplyAdd(a, b, 1 / (a * b) < 0 ? -0 : 0);
  }

  /** `a * b + c`, rounded once. */
  multiplyAdd(a: number, b: number, c: number): number {
    if (!Number.isFinite(a) || !Number.isFinite(b)) {
      // Infinity times zero is invalid even if `c` is a NaN.
      return this.special(this.special(a * b, a, b) + c, a * b, c);
    }
    if (!Number.isFinite(c)) return c;
    if (moderate(a) && moderate(b) && moderate(c)) {
      const head = a * b + c;
      const ofSum = sumError(a * b, c);
      const ofProduct = productError(a, b);
      const tail = ofSum + ofProduct;
      const nearest = head + tail;
      if (nearest === 0) return this.zeroSum(a * b, c);
      const wholeTail = sumError(ofSum, ofProduct) === 0;
      const certain = wholeTail || head + tail * JUST_BELOW === head + tail * JUST_ABOVE;
      if (certain && this.settles(nearest, wholeTail && sumError(head, tail) === 0))
        return this.narrow(nearest);
    }
    const exact = sum(product(exactly(a), exactly(b)), exactly(c));
    return exact.significand === 0n ? this.zeroSum(a * b, c) : this.round(exact);
  }

  divide(a: number, b: number): number {
    const nearest = a / b;
    if (a === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return this.special(nearest, a, b);
    if (b === 0) {
      this.flags |= DIVIDE_BY_ZERO;
      return nearest;
    }
    if (moderate(a) && moderate(b) && this.settles(nearest, isProduct(a, nearest, b)))
      return this.narrow(nearest);
    return this.round(quotient(exactly(a), exactly(b)));
  }

  squareRoot(a: number): number {
    const nearest = Math.sqrt(a);
    if (a <= 0 || !Number.isFinite(a)) return this.special(nearest, a, a);
    if (moderate(a) && this.settles(nearest, isProduct(a, nearest, nearest))) return this.narrow(nearest);
    return this.round(squareRoot(exactly(a)));
  }

  /** The whole number in `[lowest, end)` that a value rounds to. Outside, it is `lowest` or `end`. */
  toWhole(value: number, lowest: number, end: number): number {
    const whole = roundToWhole(value, this.mode);
    if (whole >= lowest && whole < end) {
      if (whole !== value) this.flags |= INEXACT;
      return whole;
    }
    this.flags |= INVALID;
    return whole < lowest ? lowest : end;
  }

  /** A result that needs no rounding. A NaN that no operand brought in means an invalid operation. */
  private special(result: number, a: number, b: number): number {
    if (Number.isNaN(result) && !Number.isNaN(a) && !Number.isNaN(b)) this.flags |= INVALID;
    return result;
  }

  private zeroSum(a: number, b: number): number {
    return this.mode === DOWN ? -(-a - b) : a + b;
  }

  private narrow(value: number): number {
    return this.format === SINGLE ? Math.fround(value) : value;
  }

  /** Whether narrowing the double nearest to the true result gives the answer. If so, it sets the flags. */
  private settles(nearest: number, exact: boolean): boolean {
    const narrowed = this.narrow(nearest);
    if (Math.abs(narrowed) <= this.format.smallestNormal || !Number.isFinite(narrowed)) return false;
    if (exact && narrowed === nearest) return true;
    if (this.mode !== NEAREST_EVEN) return false;
    const roundsTwice = this.format === SINGLE && !exact;
    if (roundsTwice && Math.fround(nearest * JUST_BELOW) !== Math.fround(nearest * JUST_ABOVE)) return false;
    this.flags |= INEXACT;
    return true;
  }

  private round(value: Exact): number {
    const { precision, lowestPlace, largest } = this.format;
    const unbounded = value.exponent + magnitude(value.significand).toString(2).length - precision;
    const place = Math.max(unbounded, lowestPlace);
    const { units, inexact } = roundAt(value, place, this.mode);
    const result = units * powerOfTwo(place);
    if (Math.abs(result) > largest) {
      this.flags |= OVERFLOW | INEXACT;
      const sign = Math.sign(result);
      return sign * (roundToWhole(sign * 0.75, this.mode) === 0 ? largest : Infinity);
    }
    if (inexact) this.flags |= this.isTiny(value, unbounded) ? INEXACT | UNDERFLOW : INEXACT;
    return result;
  }

  /** RISC-V judges this after rounding, as if the exponent had no lower limit. */
  private isTiny(value: Exact, place: number): boolean {
    const { precision, lowestPlace } = this.format;
    if (place !== lowestPlace - 1) return place < lowestPlace;
    return Math.abs(roundAt(value, place, this.mode).units) < powerOfTwo(precision);
  }
}
