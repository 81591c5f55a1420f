import { DOUBLE, type Exact, split } from './formats.ts';
import { roundToWhole } from './rounding.ts';

/** Arithmetic with no rounding, for the cases that the host's own arithmetic cannot settle. */

export const exactly = (value: number): Exact => split(value, DOUBLE);
export const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export const product = (a: Exact, b: Exact): Exact => ({
  significand: a.significand * b.significand,
  exponent: a.exponent + b.exponent,
});

export function sum(a: Exact, b: Exact): Exact {
  const exponent = Math.min(a.exponent, b.exponent);
  const aligned = (term: Exact): bigint => term.significand << BigInt(term.exponent - exponent);
  return { significand: aligned(a) + aligned(b), exponent };
}

/** A quotient or a root keeps far more bits than any format, and its last bit is set if more were left. */
const EXTRA_BITS = 128;

export function quotient(a: Exact, b: Exact): Exact {
  const dividend = magnitude(a.significand) << BigInt(EXTRA_BITS);
  const divisor = magnitude(b.significand);
  const bits = (dividend / divisor) | BigInt(dividend % divisor !== 0n);
  const negative = a.significand < 0n !== b.significand < 0n;
  return { significand: negative ? -bits : bits, exponent: a.exponent - b.exponent - EXTRA_BITS };
}

export function squareRoot({ significand, exponent }: Exact): Exact {
  const shift = EXTRA_BITS + (exponent & 1);
  const square = significand << BigInt(shift);
  // Newton's method, from above.
  let root = BigInt(Math.sqrt(Number(square)) * (1 + 1e-9));
  while (root * root > square) root = (root + square / root) >> 1n;
  return { significand: root | BigInt(root * root !== square), exponent: (exponent - shift) / 2 };
}

/** The value rounded to a multiple of `2 ** place`, in units of that. */
export function roundAt(value: Exact, place: number, mode: number): { units: number; inexact: boolean } {
  const quarters = magnitude(value.significand) << 2n;
  const shift = BigInt(place - value.exponent);
  const kept = quarters >> shift;
  const inexactBelow = shift > 0n && kept << shift !== quarters;
  // The last bit that stays, the first that goes and whether any other goes are all that rounding needs.
  const tail = Number(kept & 7n) | +inexactBelow;
  const sign = value.significand < 0n ? -1 : 1;
  const units = Number(kept >> 3n) * 2 + Math.abs(roundToWhole((sign * tail) / 4, mode));
  return { units: sign * units, inexact: (tail & 3) !== 0 };
}
