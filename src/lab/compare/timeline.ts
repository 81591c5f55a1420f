// Which row of a log is which cycle, and where its program lies in memory.
import { MEM_WRITE, PC_IF, PC_MEM, PC_WB, REG_WRITE } from '../../../sim-core/machines/signals.ts';
import type { SignalTap } from '../../../sim-core/run/signal-tap.ts';
import { CYCLE, TIME } from '../log/roles.ts';
import { GIVEN, type Rows } from '../log/rows.ts';
import { type Addressing, AS_IT_IS, type Matcher, REGISTER_SIGNALS } from './matcher.ts';

export interface Timeline {
  readonly firstRow: number;
  readonly firstCycle: number;
  /** Whether the log has rows only for the cycles that write. */
  readonly sparse: boolean;
  readonly text: Addressing;
  /** How many cycles a row comes after the one before. */
  step(row: number): number;
}

const SEARCHED_ROWS = 100_000;
const SEARCHED_CYCLES = 4096;
const LANDMARKS = 12;
/** Memories start at multiples of this. */
const ALIGNMENT = 0x100;

function usualSteps(rows: Rows, role: number): Map<number, number> {
  const counts = new Map<number, number>();
  for (let row = 1; row < Math.min(rows.length, SEARCHED_CYCLES); row++) {
    const step = (rows.get(row, role) - rows.get(row - 1, role)) | 0;
    counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  return counts;
}

/** The step by which a column moves in at least half of the rows, if it has one. */
function periodOf(rows: Rows, role: number): number | undefined {
  const steps = Math.min(rows.length, SEARCHED_CYCLES) - 1;
  return [...usualSteps(rows, role)].find(([step, count]) => step > 0 && 2 * count >= steps)?.[0];
}

/** `$monitor` prints nothing for a cycle that changes nothing, and then only a count or a time shows the gap. */
function stepOf(rows: Rows, sparse: boolean): Timeline['step'] {
  const role = sparse || periodOf(rows, CYCLE) ? CYCLE : TIME;
  // Between writes no step is the usual one, and a counter that never moves by one is a time.
  const period = sparse ? +usualSteps(rows, CYCLE).has(1) : periodOf(rows, role);
  if (!period) return () => 1;
  return (row) => {
    const isTold = rows.get(row, GIVEN) & rows.get(row - 1, GIVEN) & (1 << role);
    const cycles = ((rows.get(row, role) - rows.get(row - 1, role)) | 0) / period;
    return isTold && Number.isInteger(cycles) ? Math.max(1, cycles) : 1;
  };
}

interface Landmark {
  readonly row: number;
  readonly cycle: number;
  readonly text: Addressing;
}

/**
 * The first address says nothing about time, since the PC rests there during reset. So the landmark is the
 * first row that shows one of the next few.
 */
function byAddress(tap: SignalTap, matcher: Matcher, stage: number): Landmark | undefined {
  const { rows } = matcher;
  const steps = usualSteps(rows, stage);
  const shift = (steps.get(1) ?? 0) > (steps.get(4) ?? 0) ? 2 : 0;
  const firstSeen = new Map<number, number>();
  while (firstSeen.size < LANDMARKS && tap.processor.core.cycle < SEARCHED_CYCLES && tap.step())
    if (tap.driven & (1 << stage) && !firstSeen.has(tap.values[stage]))
      firstSeen.set(tap.values[stage], tap.processor.core.cycle);
  const [[entry, entered] = [0, 1]] = firstSeen;
  const landmarks = [...firstSeen].filter(([address]) => (address - entry) % ALIGNMENT !== 0);

  let first: Landmark | undefined;
  for (let row = 0; row < Math.min(rows.length, SEARCHED_ROWS); row++) {
    if (!matcher.gives(row, stage) || matcher.unsure(row, stage)) continue;
    const logged = rows.get(row, stage) << shift;
    const found = landmarks.find(([address]) => (address - logged) % ALIGNMENT === 0);
    if (found) return { row, cycle: found[1], text: { shift, offset: (found[0] - logged) | 0 } };
    if (first && logged !== rows.get(first.row, stage) << shift && row > first.row + LANDMARKS) break;
    first ??= { row, cycle: entered, text: { shift, offset: (entry - logged) & -ALIGNMENT } };
  }
  return first;
}

function byWrite(tap: SignalTap, matcher: Matcher): Landmark | undefined {
  const port = matcher.signals & REGISTER_SIGNALS ? 'register' : 'memory';
  while (tap.processor.core.cycle < SEARCHED_CYCLES && tap.step()) {
    if (tap.values[port === 'register' ? REG_WRITE : MEM_WRITE] === 0) continue;
    for (let row = 0; row < Math.min(matcher.rows.length, SEARCHED_ROWS); row++) {
      if (!matcher.writes(row, port)) continue;
      const [stage, address] = port === 'register' ? [PC_WB, tap.writer] : [PC_MEM, tap.storer];
      const logged = matcher.rows.get(row, stage);
      const shift = (address - logged) % ALIGNMENT !== 0 && (address - 4 * logged) % ALIGNMENT === 0 ? 2 : 0;
      const offset = (address - (logged << shift) + ALIGNMENT / 2) & -ALIGNMENT;
      const text: Addressing = matcher.gives(row, stage) ? { shift, offset } : AS_IT_IS;
      return { row, cycle: tap.processor.core.cycle, text };
    }
    break;
  }
  return undefined;
}

/** `tap` is used up. `stages` is the set of the PCs that its machine has. */
export function timelineOf(tap: SignalTap, matcher: Matcher, stages: number, sparse: boolean): Timeline {
  const step = stepOf(matcher.rows, sparse);
  let stage = PC_IF;
  while (stage <= PC_WB && !(matcher.signals & stages & (1 << stage))) stage++;
  const landmark = stage <= PC_WB && !sparse ? byAddress(tap, matcher, stage) : byWrite(tap, matcher);
  let { row, cycle } = landmark ?? { row: 0, cycle: 1 };
  while (row > 0 && cycle - step(row) >= 1) cycle -= step(row--);
  return { firstRow: row, firstCycle: cycle, sparse, text: landmark?.text ?? AS_IT_IS, step };
}
