import {
  MEM_ADDR,
  MEM_DATA,
  MEM_WRITE,
  PC_MEM,
  PC_WB,
  REG_ADDR,
  REG_DATA,
  REG_WRITE,
} from '../../../sim-core/machines/signals.ts';
import type { SignalTap } from '../../../sim-core/run/signal-tap.ts';
import { type Comparison, mismatchOf, type Span } from './comparison.ts';
import type { Matcher, Port } from './matcher.ts';

/** The rows in which each port writes. The two are kept apart, since which of them a log prints first is arbitrary. */
export type WriteRows = Readonly<Record<Port, readonly number[] | undefined>>;

export function writeRowsOf(matcher: Matcher, from: number, sparse: boolean): WriteRows {
  const rowsOf = (port: Port): number[] => {
    const rows: number[] = [];
    for (let row = from; row < matcher.rows.length; row++) if (matcher.writes(row, port)) rows.push(row);
    return rows;
  };
  const showsStores = matcher.has(MEM_WRITE) || (sparse && (matcher.has(MEM_ADDR) || matcher.has(MEM_DATA)));
  return {
    register: matcher.has(REG_ADDR) || (sparse && matcher.has(REG_DATA)) ? rowsOf('register') : undefined,
    memory: showsStores ? rowsOf('memory') : undefined,
  };
}

/** A store in MEM and the older instruction in WB may be logged in either order, and so may their neighbours. */
const SLACK = 2;

/** Compares the writes in order, whatever their cycles. */
export function compareByWrite(
  tap: SignalTap,
  matcher: Matcher,
  writes: WriteRows,
  limit: number,
  { horizon, from }: Span,
): Comparison {
  const { core } = tap.processor;
  const lists = [writes.register, writes.memory];
  const stores = from?.stores ?? 0;
  const taken = [(from?.progress ?? 0) - stores, stores];
  if (from) tap.processor.run(from.cycles);
  const total = (writes.register?.length ?? 0) + (writes.memory?.length ?? 0);
  let cycles = 0;
  const result = (end: Comparison['end'], signal = -1, row: number | undefined = undefined): Comparison => ({
    end,
    mismatch: signal < 0 ? undefined : mismatchOf(tap, signal, row),
    progress: taken[0] + taken[1],
    stores: taken[1],
    cycles,
    before: 0,
    after: end === 'match' ? total - taken[0] - taken[1] : 0,
    missing: 0,
  });

  while (core.cycle < limit && tap.step()) {
    for (let side = 0; side < 2; side++) {
      const [list, others] = [lists[side], lists[1 - side]];
      const enable = side === 0 ? REG_WRITE : MEM_WRITE;
      if (!list || tap.values[enable] === 0) continue;
      if (taken[side] === list.length)
        return total - taken[0] - taken[1] > SLACK ? result('difference', enable) : result('log-ended');
      const row = list[taken[side]];
      let signal = matcher.differenceIn(row, side === 0 ? 'register' : 'memory', tap);
      const pc = side === 0 ? PC_WB : PC_MEM;
      if (matcher.differs(row, pc, side === 0 ? tap.writer : tap.storer)) signal = pc;
      if (signal >= 0) return result('difference', signal, row);
      // The other port has a write that the reference should have made by now.
      const overdue = others?.[taken[1 - side]];
      if (
        overdue !== undefined &&
        taken[side] >= SLACK &&
        overdue < list[taken[side] - SLACK] &&
        interleaved(writes)
      )
        return result('difference', side === 0 ? MEM_WRITE : REG_WRITE, overdue);
      taken[side]++;
    }
    cycles = core.cycle;
    if (taken[0] + taken[1] >= horizon) return result('horizon');
  }
  return result('match');
}

/** False for a log that lists all writes of one kind before those of the other. */
const interleaved = ({ register = [], memory = [] }: WriteRows): boolean =>
  register[0] < memory[memory.length - 1] && memory[0] < register[register.length - 1];
