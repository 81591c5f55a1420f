// Stalls of straight-line code on a five-stage machine, asked of its own hazard unit, and searches for the fewest.
import type { Cell } from '../isa/cells.ts';
import { BUBBLE, type Decoded } from '../machine/decoded.ts';
import type { Machine } from '../machine/settings.ts';
import { HazardUnit } from '../pipeline/hazard-unit.ts';
import type { Constraint } from './equivalence.ts';

export const LARGEST_BLOCK = 14;

/** What is in EX, MEM and WB while the next instruction is in ID. */
type Ahead = readonly [ex: Decoded, mem: Decoded, wb: Decoded];
const EMPTY: Ahead = [BUBBLE, BUBBLE, BUBBLE];
const after = ([ex, mem]: Ahead, next: Decoded): Ahead => [next, ex, mem];

class Issue {
  private readonly hazards: HazardUnit;
  private readonly machine: Machine;

  constructor(machine: Machine) {
    this.hazards = new HazardUnit(machine);
    this.machine = machine;
  }

  /** The cycles that `next` waits, and what is ahead of the instruction after it. */
  of(next: Decoded, start: Ahead): [stalls: number, ahead: Ahead] {
    let [stalls, ahead] = [0, start];
    // What is in WB now was in MEM, using the only port, when `next` should have been fetched.
    for (; this.machine.memory === 'unified' && ahead[2].isMemory; stalls++) ahead = after(ahead, BUBBLE);
    for (; this.machine.interlock && this.hazards.detects(next, ...ahead); stalls++)
      ahead = after(ahead, BUBBLE);
    return [stalls, after(ahead, next)];
  }

  all(sequence: readonly Decoded[], start: Ahead): number {
    let [total, ahead] = [0, start];
    for (const next of sequence) {
      const [stalls, following] = this.of(next, ahead);
      [total, ahead] = [total + stalls, following];
    }
    return total;
  }
}

/** A reader that comes too soon after a writer. Both are positions in the sequence. */
export interface Conflict {
  readonly from: number;
  readonly to: number;
  readonly cell: Cell;
}

/** Every dependence that holds its reader up, with `nops[i]` nops before instruction `i`. */
export function conflictsOf(
  machine: Machine,
  sequence: readonly Decoded[],
  nops: readonly number[] = [],
): Conflict[] {
  const hazards = new HazardUnit(machine);
  const conflicts = new Map<string, Conflict>();
  let ahead = EMPTY;
  sequence.forEach((reader, to) => {
    for (let i = 0; i < (nops[to] ?? 0); i++) ahead = after(ahead, BUBBLE);
    for (; hazards.detects(reader, ...ahead); ahead = after(ahead, BUBBLE)) {
      // The unit names only the youngest late writer, so each is taken away in turn to find the others.
      const rest: [Decoded, Decoded, Decoded] = [...ahead];
      const seen: Decoded[] = [];
      while (hazards.detects(reader, ...rest)) {
        const { cell, distance } = hazards;
        const from = sequence.indexOf(rest[distance - 1]);
        if (!seen.some((younger) => younger.writes(cell))) conflicts.set(`${from} ${to}`, { from, to, cell });
        seen.push(rest[distance - 1]);
        rest[distance - 1] = BUBBLE;
      }
    }
    ahead = after(ahead, reader);
  });
  return [...conflicts.values()];
}

const sum = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);

/**
 * The fewest nops, before each instruction, with which nothing would stall. With some bypasses missing, a nop
 * placed early can save two placed late, so every placing is tried.
 */
export function fewestNops(machine: Machine, sequence: readonly Decoded[]): number[] {
  const hazards = new HazardUnit(machine);
  const known = new Map<string, number[]>();
  function from(index: number, start: Ahead): number[] {
    if (index === sequence.length) return [];
    const key = `${index} ${start.map((slot) => slot === BUBBLE).join()}`;
    let best = known.get(key);
    if (best) return best;
    for (let nops = 0, ahead = start; nops <= EMPTY.length; nops++, ahead = after(ahead, BUBBLE)) {
      if (hazards.detects(sequence[index], ...ahead)) continue;
      const padding = [nops, ...from(index + 1, after(ahead, sequence[index]))];
      if (!best || sum(padding) < sum(best)) best = padding;
    }
    known.set(key, best as number[]);
    return best as number[];
  }
  return from(0, EMPTY);
}

/** For each instruction, a bit for each that must come before it. */
export function predecessorsOf(size: number, constraints: readonly Constraint[]): number[] {
  const predecessors = new Array<number>(size).fill(0);
  for (const { from, to } of constraints) predecessors[to] |= 1 << from;
  return predecessors;
}

const isReady = (i: number, placed: number, predecessors: readonly number[]): boolean =>
  (placed & (1 << i)) === 0 && (predecessors[i] & ~placed) === 0;

/** Every order that keeps the dependences. */
export function* ordersOf(
  predecessors: readonly number[],
  start: readonly number[] = [],
  placed = 0,
): Generator<readonly number[], void> {
  if (start.length === predecessors.length) yield start;
  for (let i = 0; i < predecessors.length; i++)
    if (isReady(i, placed, predecessors)) yield* ordersOf(predecessors, [...start, i], placed | (1 << i));
}

/**
 * An order of the block with the fewest stalls, counting those of the fixed `tail` after it. The search is over
 * what has been placed and what is still in flight, and forgets a result that nothing left can read.
 */
export function fewestStalls(
  machine: Machine,
  block: readonly Decoded[],
  predecessors: readonly number[],
  tail: readonly Decoded[] = [],
): { readonly order: number[]; readonly stalls: number } {
  const issue = new Issue(machine);
  const all = (1 << block.length) - 1;
  const [UNREAD, UNREAD_ACCESS, CODES] = [block.length, block.length + 1, block.length + 2];
  const tailReads = tail.reduce((mask, { readMask }) => mask | readMask, 0);
  const depth = machine.registerFile === 'write-first' ? 2 : 3;
  const known = new Map<number, readonly [stalls: number, next: number]>();

  function keyOf(placed: number, ahead: Ahead): number {
    const reads = block.reduce(
      (mask, { readMask }, i) => (placed & (1 << i) ? mask : mask | readMask),
      tailReads,
    );
    return ahead.reduce((key, slot, stage) => {
      const unread = slot.isMemory && machine.memory === 'unified' ? UNREAD_ACCESS : UNREAD;
      return key * CODES + (stage < depth && slot.writeMask & reads ? block.indexOf(slot) : unread);
    }, placed);
  }

  function best(placed: number, ahead: Ahead): readonly [stalls: number, next: number] {
    if (placed === all) return [issue.all(tail, ahead), -1];
    const key = keyOf(placed, ahead);
    let found = known.get(key);
    if (found) return found;
    found = [Infinity, -1];
    for (let i = 0; i < block.length && found[0] > 0; i++) {
      if (!isReady(i, placed, predecessors)) continue;
      const [stalls, following] = issue.of(block[i], ahead);
      const total: number = stalls < found[0] ? stalls + best(placed | (1 << i), following)[0] : Infinity;
      if (total < found[0]) found = [total, i];
    }
    known.set(key, found);
    return found;
  }

  const order: number[] = [];
  for (let placed = 0, ahead = EMPTY; placed !== all;) {
    const [, next] = best(placed, ahead);
    order.push(next);
    placed |= 1 << next;
    [, ahead] = issue.of(block[next], ahead);
  }
  return { order, stalls: best(0, EMPTY)[0] };
}
