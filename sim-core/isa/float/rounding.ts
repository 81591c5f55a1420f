/** The rounding modes, by their numbers in RISC-V. */
export const NEAREST_EVEN = 0;
export const TOWARD_ZERO = 1;
export const DOWN = 2;
export const UP = 3;
export const NEAREST_AWAY = 4;

/** The exception flags, by their bits in `fflags`. */
export const INEXACT = 1;
export const UNDERFLOW = 2;
export const OVERFLOW = 4;
export const DIVIDE_BY_ZERO = 8;
export const INVALID = 16;

export function roundToWhole(value: number, mode: number): number {
  if (mode === TOWARD_ZERO) return Math.trunc(value);
  if (mode === DOWN) return Math.floor(value);
  if (mode === UP) return Math.ceil(value);
  if (mode === NEAREST_AWAY) return Math.sign(value) * Math.round(Math.abs(value));
  const tieUp = Math.round(value);
  return tieUp - value === 0.5 && tieUp % 2 !== 0 ? tieUp - 1 : tieUp;
}
