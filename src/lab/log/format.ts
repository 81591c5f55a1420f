import type { Assignment, Column } from './roles.ts';

export type LogFormat = 'table' | 'labelled' | 'vcd';

export type Timescale = readonly [count: number, unit: string];

/** Where a format's parser sends what it finds. */
export interface RowSink {
  /** Called once, before any row. Returns the columns that have a role, since the others need not be read. */
  columns(columns: readonly Column[]): readonly Assignment[];
  /** `fields` is by column, and may be reused. `place` is the line, or in a VCD the time. */
  row(fields: readonly (string | undefined)[], place: number): void;
  skip(line: number, text: string): void;
}

export interface Parser {
  /** For a VCD that gives one: the unit of its times, such as `10 ps`. */
  readonly timescale?: Timescale;
  /** Lines count from 1. */
  line(text: string, number: number): void;
  /** `rest` is what follows the last line end. Returns whether the log was visibly cut off. */
  end(rest: string, number: number): boolean;
}

/** A parser that could read the log, and how many of the first lines it makes sense of. */
export interface Candidate {
  readonly format: LogFormat;
  readonly lines: number;
  open(sink: RowSink): Parser;
}

/** Without the mark that ModelSim puts before each line, and the duration that Logisim-evolution puts after it. */
export function unadorned(text: string): string {
  if (!text.includes('#')) return text;
  return text.replace(/^\s*#+ ?/, '').replace(/\t# .*$/, '');
}
