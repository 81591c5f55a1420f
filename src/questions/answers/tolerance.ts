// How far an answer, and an author's key, may be from the exact value of a ratio or a calculation.
import { isWithin, readNumber, showNumber } from './numbers.ts';
import type { MisconceptionCode } from '../model/verdict.ts';
import { type Warning, warnIf } from '../model/warnings.ts';

const WIDE = 0.1;

/**
 * Whatever the tolerance, a key must be the exact value to the digits that it has. It is `rough` if it is cut short
 * and not rounded. `value` is the key in the unit of `exact`.
 */
export function precisionOf(key: string | number, value: number, exact: number): 'exact' | 'rough' | 'wrong' {
  const written = readNumber(`${key}`, true);
  const step = written?.value ? Math.abs((value * written.step) / written.value) : 0;
  const error = Math.abs(value - exact);
  if (!isWithin(value, exact, WIDE)) return 'wrong';
  if (error <= step / 2 + 1e-9 * Math.abs(exact) || showNumber(value) === showNumber(exact)) return 'exact';
  const isCut = Math.abs(value) < Math.abs(exact) && error < step * (1 - 1e-6);
  return isCut ? 'rough' : 'wrong';
}

/** `mistakes` are the values that the usual slips lead to, and `accepts` is the grader. */
export function toleranceWarnings(
  exact: number,
  tolerance: number,
  mistakes: readonly (readonly [MisconceptionCode, number])[],
  accepts: (answer: string) => boolean,
): Warning[] {
  const path = ['tolerance'];
  const [low, high] = [1 - tolerance, 1 + tolerance].map((share) => showNumber(exact * share));
  if (tolerance > WIDE)
    return [{ code: 'wide-tolerance', percent: Number(showNumber(100 * tolerance)), low, high, path }];
  // A slip that changes nothing in three digits is not what the question is about.
  const admitted = mistakes.find(([, value]) => !isWithin(value, exact, 0.001) && accepts(showNumber(value)));
  return admitted
    ? [{ code: 'tolerance-admits', misconception: admitted[0], answer: showNumber(admitted[1]), path }]
    : [];
}

export const roughWarnings = (precision: string | undefined, stated: unknown, actual: string): Warning[] =>
  warnIf(precision === 'rough', { code: 'rough-answer', stated: `${stated}`, actual, path: ['answer'] });
