import { fewestStalls, ordersOf } from '../../sim-core/analysis/scheduling.ts';
import type { Decoded } from '../../sim-core/machine/decoded.ts';
import type { Machine } from '../../sim-core/machine/settings.ts';
import type { RunResult } from '../../sim-core/run/result.ts';
import { Random } from './generators/random.ts';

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

/** The order with one instruction moved, if that keeps the dependences. */
function moved(
  order: readonly number[],
  predecessors: readonly number[],
  random: Random,
): readonly number[] | undefined {
  const [from, to] = [random.between(0, order.length - 1), random.between(0, order.length - 1)];
  const next = order.toSpliced(from, 1).toSpliced(to, 0, order[from]);
  const isLegal = next.every((i, at) =>
    next.slice(at).every((later) => (predecessors[i] & (1 << later)) === 0),
  );
  return from !== to && isLegal ? next : undefined;
}

/** A seeded walk. A better order often lies beyond several that are no better, so it crosses those, and some worse ones. */
function wander({ predecessors, run }: Search, start: BestOrder, runs: number): BestOrder {
  const random = new Random('orders');
  let [best, here] = [start, start];
  for (let left = runs; left > 0;) {
    const order = moved(here.order, predecessors, random);
    if (!order) continue;
    left--;
    const next = { order, cycles: run(order).cycles, proven: false };
    if (next.cycles <= here.cycles || (here.cycles === best.cycles && random.chance(5))) here = next;
    if (next.cycles < best.cycles) best = next;
  }
  return best;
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

  const runs = Math.min(MOST_RUNS, Math.ceil(MOST_CYCLES / best.cycles));
  const orders: (readonly number[])[] = [];
  for (const order of ordersOf(predecessors))
    if (orders.push(order) > runs) return wander(search, best, runs);
  for (const order of orders) {
    const { cycles } = run(order);
    if (cycles < best.cycles) best = { order, cycles, proven: false };
  }
  return { ...best, proven: true };
}
