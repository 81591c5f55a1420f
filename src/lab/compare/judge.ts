import {
  bitsNamed,
  bitsOf,
  CONTROLS,
  FORWARD_A,
  MEM_ADDR,
  MEM_WRITE,
  PC_EX,
  PC_ID,
  PC_IF,
  PC_MEM,
  PC_WB,
  REG_WRITE,
  SIGNALS,
  STALL,
} from '../../../sim-core/machines/signals.ts';
import type { SignalTap } from '../../../sim-core/run/signal-tap.ts';
import type { Log } from '../log/read.ts';
import { GIVEN, UNSURE } from '../log/rows.ts';
import { compareByCycle } from './by-cycle.ts';
import { compareByWrite, type WriteRows, writeRowsOf } from './by-write.ts';
import type { Comparison, Span } from './comparison.ts';
import { type Addressing, AS_IT_IS, type Conventions, Matcher } from './matcher.ts';
import { timelineOf } from './timeline.ts';

export const MODES = ['cycles', 'writes'] as const;
export type Mode = (typeof MODES)[number];

const PCS = bitsOf(PC_IF, PC_ID, PC_EX, PC_MEM, PC_WB);
const ALL = (1 << SIGNALS.length) - 1;
const SAMPLE_ROWS = 4096;
export const WHOLE: Span = { horizon: Infinity };
const PLAIN: Conventions = { text: AS_IT_IS, data: AS_IT_IS, swappedSelects: false, invertedStall: false };

/** Whether every row is a write, so that the cycles in between are not in the log. */
function listsWrites(log: Log): boolean {
  if (log.format === 'vcd' || log.given & (CONTROLS | bitsOf(PC_ID, PC_EX))) return false;
  const matcher = new Matcher(log.rows, log.given & ALL, PLAIN);
  const filled = (row: number, from: number): boolean => ((log.rows.get(row, GIVEN) >> from) & 7) !== 0;
  for (let row = 0; row < Math.min(log.rows.length, SAMPLE_ROWS); row++) {
    // A list of writes may include those to register 0.
    const register = matcher.has(REG_WRITE) ? log.rows.get(row, REG_WRITE) !== 0 : filled(row, REG_WRITE);
    if (!register && !matcher.writes(row, 'memory')) return false;
  }
  return true;
}

/** In a list of writes, a column called `pc` is the address of the instruction that writes. */
function withWriters(log: Log): Log {
  if ((log.given & PCS) !== bitsOf(PC_IF)) return log;
  const { rows } = log;
  for (let row = 0; row < rows.length; row++) {
    for (const stage of [PC_MEM, PC_WB]) rows.set(row, stage, rows.get(row, PC_IF));
    for (const set of [GIVEN, UNSURE])
      if (rows.get(row, set) & bitsOf(PC_IF)) rows.set(row, set, rows.get(row, set) | bitsOf(PC_MEM, PC_WB));
  }
  return { ...log, given: (log.given & ~PCS) | bitsOf(PC_MEM, PC_WB) };
}

export interface Verdict extends Comparison {
  readonly matcher: Matcher;
  readonly conventions: Conventions;
}

/** Holds one log up against any number of machines. */
export class Judge {
  readonly log: Log;
  readonly sparse: boolean;
  readonly limit: number;
  private readonly writes: WriteRows;

  constructor(log: Log, limit: number) {
    this.sparse = listsWrites(log);
    this.log = this.sparse ? withWriters(log) : log;
    this.limit = limit;
    this.writes = writeRowsOf(new Matcher(log.rows, this.log.given & ALL, PLAIN), 0, this.sparse);
  }

  get showsWrites(): boolean {
    return this.writes.register !== undefined || this.writes.memory !== undefined;
  }

  /** `start` gives a tap on a new run each time that it is called. */
  compare(start: () => SignalTap, mode: Mode, span: Span = WHOLE, ignored = 0): Verdict {
    const { log, sparse, limit } = this;
    const probe = start();
    const traced = bitsNamed(probe.processor.core.fixtures.description.signals);
    const lacking = ~traced & (sparse ? ~PCS : ALL);
    const signals = log.given & ALL & ~ignored & ~lacking;
    const timeline = timelineOf(probe, new Matcher(log.rows, signals, PLAIN), traced & PCS, sparse);
    const attempt = (conventions: Conventions): Verdict => {
      const matcher = new Matcher(log.rows, signals, conventions);
      const comparison =
        mode === 'cycles'
          ? compareByCycle(start(), matcher, timeline, limit, span)
          : compareByWrite(start(), matcher, this.writes, limit, span);
      return { ...comparison, matcher, conventions };
    };

    let best = attempt({ ...PLAIN, text: timeline.text });
    for (let other = this.otherConvention(best); other; other = this.otherConvention(best)) {
      const next = attempt(other);
      const sameSelect =
        (next.mismatch?.signal ?? 0) >= FORWARD_A && other.swappedSelects !== best.conventions.swappedSelects;
      if (next.progress <= best.progress || (sameSelect && !this.wasFirstSelect(best))) break;
      best = next;
    }
    return best;
  }

  private wasFirstSelect({ mismatch, before }: Verdict): boolean {
    const { rows } = this.log;
    const selects = (row: number): number => rows.get(row, FORWARD_A) | rows.get(row, FORWARD_A + 1);
    let row = before;
    while (row < rows.length && selects(row) === 0) row++;
    return row === mismatch?.row;
  }

  /** A convention that would explain a difference, if it is at a point where none has been put to the test. */
  private otherConvention({ mismatch, conventions, cycles }: Verdict): Conventions | undefined {
    if (mismatch?.row === undefined) return undefined;
    const { signal, row, expected } = mismatch;
    const logged = this.log.rows.get(row, signal);
    if (signal === STALL && cycles < 3 && !conventions.invertedStall)
      return { ...conventions, invertedStall: true };
    if (signal >= FORWARD_A && logged + expected[signal] === 3 && !conventions.swappedSelects)
      return { ...conventions, swappedSelects: true };
    if (signal !== MEM_ADDR || expected[MEM_WRITE] === 0) return undefined;
    // A memory ignores the high bits of an address, and may be addressed by the word.
    const data = ([0, 2] as const)
      .map((shift): Addressing => ({
        shift,
        offset: ((expected[signal] & (-1 << shift)) - (logged << shift)) | 0,
      }))
      .find(
        ({ shift, offset }) =>
          offset % 0x1000 === 0 && (shift !== conventions.data.shift || offset !== conventions.data.offset),
      );
    return data && { ...conventions, data };
  }
}
