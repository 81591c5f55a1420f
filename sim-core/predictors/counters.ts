import type { Machine } from '../machines/settings.ts';

/** A small state machine that remembers a branch's outcomes. Its upper half of states predicts taken. */
export interface Counter {
  readonly bits: 1 | 2;
  /** The next state, by state: after not taken, and after taken. */
  readonly next: readonly (readonly [notTaken: number, taken: number])[];
}

// prettier-ignore
export const COUNTERS = {
  '1-bit':            { bits: 1, next: [[0, 1], [0, 1]] },
  '2-bit':            { bits: 2, next: [[0, 1], [0, 2], [1, 3], [2, 3]] },
  /** Two mistakes in a row go straight to the opposite strong state. */
  '2-bit-hysteresis': { bits: 2, next: [[0, 1], [0, 3], [0, 3], [2, 3]] },
} as const satisfies Record<string, Counter>;

export const isCounterName = (name: string): name is keyof typeof COUNTERS => Object.hasOwn(COUNTERS, name);

export const predictsTaken = (counter: Counter, state: number): boolean => state >> (counter.bits - 1) === 1;
export const nextState = (counter: Counter, state: number, taken: boolean): number =>
  counter.next[state][taken ? 1 : 0];

const TWO_BIT_STATES = {
  'strong-not-taken': 0,
  'weak-not-taken': 1,
  'weak-taken': 2,
  'strong-taken': 3,
} as const;

/** One bit has no strength: it keeps only the direction. */
export const stateNamed = (counter: Counter, name: Machine['initialState']): number =>
  TWO_BIT_STATES[name] >> (2 - counter.bits);
