import { isTraced } from '../../sim-core/machines/machines.ts';
import { MEM_WRITE, SIGNALS } from '../../sim-core/machines/signals.ts';
import { Judge, type Mode, type Verdict } from './compare/judge.ts';
import { MEMORY_SIGNALS } from './compare/matcher.ts';
import { examine } from './difference.ts';
import type { ReadOptions } from './log/builder.ts';
import { type Log, readLog } from './log/read.ts';
import { CYCLE } from './log/roles.ts';
import { UNSURE } from './log/rows.ts';
import { limitOf, type Reference, tapOf } from './compare/reference.ts';
import type { DiffOutcome, Note } from './report.ts';

export interface DiffOptions extends Pick<ReadOptions, 'map' | 'names'> {
  /** By default `cycles` if the log has a row for every cycle, and `writes` if it lists only writes. */
  readonly mode?: Mode;
}

const PREVIEW_CYCLES = 4096;

function earlyValues(reference: Reference): Set<number>[] {
  const tap = tapOf(reference);
  const values = SIGNALS.map(() => new Set<number>());
  while (tap.processor.core.cycle < PREVIEW_CYCLES && tap.step())
    values.forEach((seen, signal) => tap.driven & (1 << signal) && seen.add(tap.values[signal]));
  return values;
}

/** Whether the difference is only that the file ends in the middle of a number. */
function lostDigits({ openValue, rows }: Log, { mismatch }: Verdict): boolean {
  if (!openValue || mismatch?.row !== rows.length - 1 || mismatch.signal !== openValue.role) return false;
  const { text, above, base } = openValue;
  const isPadded = /^(0x)?0./i.test(above) || above.replace(/^0x/i, '').length === 8;
  if (isPadded) return text.length < above.length;
  const whole = (radix: number): string => (mismatch.expected[mismatch.signal] >>> 0).toString(radix);
  // The radix was guessed from the rows so far, which may have been too few to tell.
  return [base, 10, 16].some((radix) => whole(radix).startsWith(text.toLowerCase().replace(/^0x/, '')));
}

function unknownsIn({ rows }: Log, { mismatch, before, after }: Verdict, mode: Mode): Note[] {
  let [count, signals] = [0, 0];
  for (let row = before; row < (mismatch?.row ?? rows.length - (mode === 'cycles' ? after : 0)); row++) {
    const unsure = rows.get(row, UNSURE) & ((1 << SIGNALS.length) - 1);
    if (unsure !== 0) count++;
    signals |= unsure;
  }
  return count > 0
    ? [{ code: 'unknown-values', count, signals: SIGNALS.filter((_, i) => signals & (1 << i)) }]
    : [];
}

function notesOf({ log, limit }: Judge, verdict: Verdict, mode: Mode, cut: boolean, stores: boolean): Note[] {
  const { conventions, before, after, missing, end, cycles } = verdict;
  const notes: (Note | false)[] = [
    log.skips > 0 && { code: 'skipped-lines', count: log.skips, first: log.skipped },
    log.resets + before > 0 && { code: 'reset', count: log.resets + before },
    ...unknownsIn(log, verdict, mode),
    cut && { code: 'cut-off' },
    missing > 0 && { code: 'missing-cycles', count: missing },
    end === 'match' && cycles >= limit && { code: 'cycle-limit', cycles },
    after > 0 && { code: 'after-end', count: after, mode },
    ...(['text', 'data'] as const).map((of): Note | false => {
      const { offset, shift } = conventions[of];
      return (offset !== 0 || shift !== 0) && { code: 'addresses', of, offset, words: shift !== 0 };
    }),
    conventions.swappedSelects && { code: 'swapped-selects' },
    conventions.invertedStall && { code: 'inverted-stall' },
    stores && !(log.given & MEMORY_SIGNALS) && { code: 'stores-unchecked' },
  ];
  return notes.filter((note) => note !== false);
}

/** Compares a student's log, given as the chunks of its file, with the reference. */
export function diffLog(
  reference: Reference,
  chunks: Iterable<Uint8Array>,
  options: DiffOptions = {},
): DiffOutcome {
  const { isa } = reference.program;
  const { pipeline } = reference.description.machine;
  if (!isTraced(reference.description.machine))
    return { ok: false, columns: [], problem: { code: 'untraced-machine', pipeline } };
  const expected = earlyValues(reference);
  const reading = readLog(chunks, { ...options, isa, expected });
  if (!reading.ok) return reading;

  const { columns } = reading;
  const judge = new Judge(reading.log, limitOf(reference));
  const { log } = judge;
  const timed = !judge.sparse || (log.given & (1 << CYCLE)) !== 0;
  const mode = timed ? (options.mode ?? (judge.sparse ? 'writes' : 'cycles')) : 'writes';
  if (options.mode === 'cycles' && !timed) return { ok: false, columns, problem: { code: 'no-cycles' } };
  if (mode === 'writes' && !judge.showsWrites) return { ok: false, columns, problem: { code: 'no-writes' } };

  const verdict = judge.compare(() => tapOf(reference), mode);
  if (verdict.matcher.signals === 0) return { ok: false, columns, problem: { code: 'nothing-to-compare' } };
  const truncated = lostDigits(log, verdict);
  const mismatch = truncated ? undefined : verdict.mismatch;
  return {
    ok: true,
    columns,
    report: {
      isa,
      format: log.format,
      timescale: log.timescale,
      mode,
      assignments: log.assignments,
      verdict: mismatch ? 'different' : verdict.end === 'match' ? 'match' : 'incomplete',
      cycles: verdict.cycles,
      writes: mode === 'writes' ? verdict.progress : undefined,
      difference: mismatch && examine(reference, judge, mode, verdict, mismatch),
      notes: notesOf(judge, verdict, mode, log.cut || truncated, expected[MEM_WRITE].has(1)),
    },
  };
}
