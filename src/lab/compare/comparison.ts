import type { SignalTap } from '../../../sim-core/run/signal-tap.ts';

export interface Mismatch {
  readonly signal: number;
  readonly cycle: number;
  /** Undefined if the log lacks the write altogether. */
  readonly row: number | undefined;
  /** The reference's signals in that cycle, and which of them have a value. */
  readonly expected: Int32Array;
  readonly driven: number;
}

/** How far a log follows one machine. */
export interface Comparison {
  /** `horizon`: the comparison was asked to go no further. */
  readonly end: 'match' | 'log-ended' | 'difference' | 'horizon';
  readonly mismatch: Mismatch | undefined;
  /** How much of the log agrees: rows, or writes. It can be compared between machines. */
  readonly progress: number;
  /** Of those writes, the ones to memory. */
  readonly stores?: number;
  /** The last cycle that agrees. */
  readonly cycles: number;
  /** Rows before the first cycle, and rows or writes after the last. */
  readonly before: number;
  readonly after: number;
  /** Whether the program has ended in a loop, and the rows after that write nothing. */
  readonly spins?: boolean;
  /** Cycles that the log has no row for. */
  readonly missing: number;
}

/** The part of a log to compare: as far as the progress `horizon`, and perhaps only from where another comparison stopped. */
export interface Span {
  readonly horizon: number;
  readonly from?: Comparison;
}

export const mismatchOf = (tap: SignalTap, signal: number, row: number | undefined): Mismatch => ({
  signal,
  row,
  cycle: tap.processor.core.cycle,
  expected: tap.values.slice(),
  driven: tap.driven,
});
