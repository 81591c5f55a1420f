import { FORWARD_B, MEM_WRITE, PC_IF, PC_WB, REG_WRITE, STALL } from '../../../sim-core/machines/signals.ts';
import type { SignalTap } from '../../../sim-core/run/signal-tap.ts';
import { type Comparison, mismatchOf, type Span } from './comparison.ts';
import { type Matcher, MEMORY_SIGNALS, type Port, REGISTER_SIGNALS } from './matcher.ts';
import type { Timeline } from './timeline.ts';

const DRAIN_CYCLES = 5;
const SPIN_ROWS = 5000;

function portDifference(matcher: Matcher, row: number, port: Port, tap: SignalTap, sparse: boolean): number {
  const enable = port === 'register' ? REG_WRITE : MEM_WRITE;
  if (tap.values[enable] !== 0)
    return matcher.writes(row, port) ? matcher.differenceIn(row, port, tap) : enable;
  return (sparse || matcher.showsIdle(port)) && matcher.writes(row, port) ? enable : -1;
}

/** The oldest instruction's signals come first. An unknown control line counts as low. */
function differenceIn(matcher: Matcher, row: number, tap: SignalTap, sparse: boolean): number {
  const { values } = tap;
  const compared = tap.significant & matcher.signals;
  for (let signal = PC_WB; signal >= PC_IF; signal--) {
    if (!(compared & (1 << signal))) continue;
    if (matcher.differs(row, signal, values[signal])) return signal;
  }
  let signal =
    matcher.signals & REGISTER_SIGNALS ? portDifference(matcher, row, 'register', tap, sparse) : -1;
  if (signal < 0 && matcher.signals & MEMORY_SIGNALS)
    signal = portDifference(matcher, row, 'memory', tap, sparse);
  if (signal >= 0) return signal;
  for (signal = STALL; signal <= FORWARD_B; signal++)
    if (
      compared & (1 << signal) &&
      matcher.gives(row, signal) &&
      matcher.value(row, signal) !== values[signal]
    )
      return signal;
  return -1;
}

const loggedWrite = ({ values }: SignalTap, { signals }: Matcher): number =>
  values[REG_WRITE] && signals & REGISTER_SIGNALS
    ? REG_WRITE
    : values[MEM_WRITE] && signals & MEMORY_SIGNALS
      ? MEM_WRITE
      : -1;

/** A test bench usually stops at the halt, a little before the last instruction has left the pipeline. */
function onlyDrains(tap: SignalTap, matcher: Matcher, limit: number): boolean {
  for (let i = 0; i <= DRAIN_CYCLES; i++) {
    if (tap.processor.core.cycle >= limit || !tap.step()) return true;
    if (loggedWrite(tap, matcher) >= 0) return false;
  }
  return false;
}

/** A test bench that runs for a fixed time logs a program's last loop for as long as is left. */
function onlySpins(matcher: Matcher, from: number): boolean {
  const ports = (['register', 'memory'] as const).filter((port) => matcher.showsIdle(port));
  for (let row = from; row < Math.min(matcher.rows.length, from + SPIN_ROWS); row++)
    if (ports.some((port) => matcher.writes(row, port))) return false;
  return true;
}

/** Compares each row with its cycle. */
export function compareByCycle(
  tap: SignalTap,
  matcher: Matcher,
  timeline: Timeline,
  limit: number,
  { horizon, from }: Span,
): Comparison {
  const { core } = tap.processor;
  const { length } = matcher.rows;
  const { firstRow, firstCycle, sparse } = timeline;
  let [row, due, missing, cycles] = [firstRow, firstCycle, 0, 0];
  const result = (end: Comparison['end'], signal = -1, at: number | undefined = undefined): Comparison => ({
    end,
    mismatch: signal < 0 ? undefined : mismatchOf(tap, signal, at),
    progress: row,
    cycles,
    before: firstRow,
    after: end === 'match' ? length - row : 0,
    spins: end === 'match' && core.stop === 'idle' && onlySpins(matcher, row),
    missing,
  });
  if (from) {
    tap.processor.run(from.cycles);
    [row, cycles, due] = [from.progress, from.cycles, from.cycles + timeline.step(from.progress)];
  }
  while (row < length) {
    if (row >= horizon) return result('horizon');
    if (core.cycle >= limit || !tap.step()) return result('match');
    if (core.cycle < due) {
      if (!sparse) missing++;
      else if (loggedWrite(tap, matcher) >= 0) return result('difference', loggedWrite(tap, matcher));
    } else {
      const signal = differenceIn(matcher, row, tap, sparse);
      if (signal >= 0) return result('difference', signal, row);
      if (++row < length) due += timeline.step(row);
    }
    cycles = core.cycle;
  }
  return result(onlyDrains(tap, matcher, limit) ? 'match' : 'log-ended');
}
