import type { CycleRecord } from '../records/record.ts';
import type { PredictorState } from '../records/state.ts';
import type { Core } from '../state/core.ts';

/** Runs a processor one cycle at a time and says what happened. */
export interface Observer {
  step(): CycleRecord;
}

/** A machine: the timing of a core. Its constructor takes the core, and fetches from `core.progress.pc`. */
export interface Processor {
  readonly core: Core;
  /**
   * How many cycles an observer must watch before and after a cycle for that cycle's record to be whole.
   * Causes are kept only while observing, so this is the longest that a bubble or an instruction stays inside.
   */
  readonly horizon: number;
  /** Runs until the core stops or has finished `lastCycle`. It allocates nothing per cycle. */
  run(lastCycle: number): void;
  /** Charges any lost cycles whose cause was still open. Called when a run is cut short. */
  settle?(): void;
  /** From here on, the processor is driven only through the observer. */
  observe(): Observer;
  predictorState(): PredictorState;
  /** Takes over the timing state of another instance; the cores are copied apart. */
  copyFrom(other: this): void;
}

export const NO_PREDICTOR: PredictorState = { buffer: undefined, tables: [], history: undefined };
