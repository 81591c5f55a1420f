import type { Program } from '../../sim-core/records/program.ts';
import type { Machine } from '../../sim-core/machines/settings.ts';
import type { Setup } from '../../sim-core/records/setup.ts';
import type { CycleRecord } from '../../sim-core/records/record.ts';
import type { RunResult } from '../../sim-core/records/result.ts';
import type { MachineState } from '../../sim-core/records/state.ts';
import type { Locale } from '../locales/index.ts';

/** One run and one cursor, shared by all the views of a cell. Every property is reactive. */
export interface SharedRun {
  readonly source: string;
  readonly setup: Setup;
  readonly program: Program;
  readonly machine: Machine;
  readonly result: RunResult;
  /** The cursor, from 1 to `result.cycles`. */
  readonly cycle: number;
  readonly record: CycleRecord;
  /** The machine at the end of the cursor's cycle. */
  readonly state: MachineState;
  /** Consecutive cycles that include the cursor's: the whole run, unless it is long. */
  readonly window: readonly CycleRecord[];
  /** The address of the instruction that the reader points at, to be lit in every view. */
  readonly pointed: number | undefined;
  /** Words of memory at the end of the cursor's cycle. Undefined while a worker is still fetching them. */
  words(address: number, count: number): Uint32Array | undefined;
  /** Any consecutive cycles, wherever the cursor is. Undefined while a worker is still fetching them. */
  records(first: number, last: number): readonly CycleRecord[] | undefined;
  point(address: number | undefined): void;
  goTo(cycle: number): void;
  /** Raises an interrupt in the cycle after the cursor. It becomes part of the run's setup. */
  interrupt(line: number): void;
}

/** Some of a view's options, by the names that an author writes in a cell's tag. */
export type ViewOptions = Readonly<Record<string, string | number | boolean | readonly string[]>>;

export interface ViewProps {
  readonly run: SharedRun;
  readonly locale: Locale;
  /** Hears of each option that the reader changes in the view, so that a link can show the same picture. */
  readonly onchoose?: (changed: ViewOptions) => void;
}
