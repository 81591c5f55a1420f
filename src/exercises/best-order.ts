import { fewestStalls, ordersOf } from '../../sim-core/analysis/scheduling.ts';
import type { Decoded } from '../../sim-core/machine/decoded.ts';
import type { Machine } from '../../sim-core/machine/settings.ts';
import type { RunResult } from '../../sim-core/run/result.ts';

/** Where only real runs can tell orders apart, this many are tried, or as many as these cycles allow. */
const MOST_RUNS = 6000;
const MOST_CYCLES = 3_000_000;

export interface Search {
  readonly machine: Machine;
  readonly code: readonly Decoded[];
  readonly first: number;
  readonly predecessors: readonly number[];
  readonly run: (order: readonly number[]) => RunResult;
}

export interface BestOrder {
  readonly order: readonly number[];
  readonly cycles: number;
  /** False if there were too many orders to try them all. */
  readonly proven: boolean;
}

/** Whether waiting longer never loses a bypass, so that what comes before a block cannot help it. */
const waitingIsSafe = ({ forwarding, registerFile, memory }: Machine): boolean =>
  memory === 'split' &&
  (forwarding === 'none' || (forwarding !== 'ex-mem' && registerFile === 'write-first'));

/** The best order for the block alone. It is proven if the whole run stalls no more than the block must. */
function byHazards({ machine, code, first, predecessors, run }: Search): BestOrder {
  const end = first + predecessors.length;
  const block = code.slice(first, end);
  const transfer = code.findIndex(({ isTransfer, isService }, i) => i >= end && (isTransfer || isService));
  const last = transfer < 0 ? code.length : transfer + (code[transfer].hasSlot ? 2 : 1);
  const { order, stalls } = fewestStalls(machine, block, predecessors, code.slice(end, last));
  const result = run(order);

  const passes = result.lines.find(({ address }) => address === block[0].address >>> 0)?.instructions ?? 0;
  const written = block.reduce((mask, { writeMask }) => mask | writeMask, 0);
  const isAffected = (address: number): boolean =>
    code.some(
      (one, i) =>
        one.address >>> 0 === address && ((i >= first && i < last) || (one.readMask & written) !== 0),
    );
  const affected = result.lines.reduce(
    (sum, { address, lost }) => sum + lost.structural + (isAffected(address) ? lost.data : 0),
    0,
  );
  const isBound = (first === 0 && passes === 1) || waitingIsSafe(machine);
  return {
    order,
    cycles: result.cycles,
    proven: affected === 0 || (isBound && affected === passes * stalls),
  };
}

/** The orders that moving one instruction gives. */
function* movesOf(
  order: readonly number[],
  predecessors: readonly number[],
): Generator<readonly number[], void> {
  for (let from = 0; from < order.length; from++) {
    for (let to = 0; to < order.length; to++) {
      const moved = order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
      if (
        to !== from &&
        moved.every((i, at) => moved.slice(at).every((later) => (predecessors[i] & (1 << later)) === 0))
      )
        yield moved;
    }
  }
}

export function bestOrder(search: Search): BestOrder {
  const { machine, predecessors, run } = search;
  const written = predecessors.map((_, i) => i);
  const overlapsLittle = ['single-cycle', 'multi-cycle', 'two-stage'].includes(machine.pipeline);
  let best =
    machine.pipeline === 'five-stage'
      ? byHazards(search)
      : { order: written, cycles: run(written).cycles, proven: overlapsLittle };
  if (best.proven) return best;

  let runsLeft = Math.min(MOST_RUNS, MOST_CYCLES / best.cycles);
  const improves = (order: readonly number[]): boolean => {
    const cycles = runsLeft-- > 0 ? run(order).cycles : Infinity;
    if (cycles >= best.cycles) return false;
    best = { order, cycles, proven: false };
    return true;
  };
  const orders: (readonly number[])[] = [];
  for (const order of ordersOf(predecessors)) if (orders.push(order) > runsLeft) break;
  if (orders.length <= runsLeft) {
    orders.forEach(improves);
    return { ...best, proven: true };
  }
  improves(written);
  while ([...movesOf(best.order, predecessors)].some(improves));
  return best;
}
