// Stalls of straight-line code on a five-stage machine, asked of its own hazard unit, and searches for the fewest.
import type { Cell } from '../isa/cells.ts';
import { BUBBLE, type Decoded } from '../state/decoded.ts';
import type { Machine } from '../machines/settings.ts';
import { HazardUnit } from '../timing/in-order/hazard-unit.ts';
import type { Prefix } from './constraints.ts';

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

/** Every dependence that holds its reader up. */
export function conflictsOf(machine: Machine, sequence: readonly Decoded[]): Conflict[] {
  const hazards = new HazardUnit(machine);
  const conflicts = new Map<string, Conflict>();
  let ahead = EMPTY;
  sequence.forEach((reader, to) => {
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

/** An operand that comes from an older writer than the latest, when nothing stalls. */
export interface StaleRead extends Conflict {
  /** The writer whose value it gets, or -1 if that is the starting value. */
  readonly instead: number;
}

/** What instruction `to` reads too soon on a machine with no interlock, with `nops[i]` nops before instruction `i`. */
export function staleReadsOf(
  hazards: HazardUnit,
  sequence: readonly Decoded[],
  nops: readonly number[],
  to: number,
): StaleRead[] {
  const reader = sequence[to];
  return [...new Set(reader.sources)].flatMap((cell) => {
    const writers = sequence.flatMap((writer, i) => (i < to && writer.writes(cell) ? [i] : []));
    const distanceTo = (from: number): number => to - from + sum(nops.slice(from + 1, to + 1));
    const instead =
      writers.findLast((from) => hazards.delivers(reader, cell, sequence[from], distanceTo(from))) ?? -1;
    const from = writers.at(-1) ?? -1;
    return instead === from ? [] : [{ from, to, cell, instead }];
  });
}

const sum = (counts: readonly number[]): number => counts.reduce((a, b) => a + b, 0);

/**
 * The fewest nops before each instruction, such that `isSafe` holds of each with the nops up to it. With some bypasses
 * missing, a nop placed early can save two placed late, so every placing is tried.
 */
export function fewestNops(size: number, isSafe: (nops: readonly number[]) => boolean): number[] {
  const known = new Map<string, number[]>();
  function rest(before: readonly number[]): number[] {
    if (before.length === size) return [];
    const key = `${before.length} ${before.slice(1 - EMPTY.length)}`;
    let best = known.get(key);
    if (best) return best;
    for (let nops = 0; nops <= EMPTY.length; nops++) {
      if (!isSafe([...before, nops])) continue;
      const padding = [nops, ...rest([...before, nops])];
      if (!best || sum(padding) < sum(best)) best = padding;
    }
    known.set(key, best as number[]);
    return best as number[];
  }
  return rest([]);
}

export interface Schedule {
  readonly order: readonly number[];
  readonly stalls: number;
}

/**
 * Of these orders of the block, one with the fewest stalls, if that is below `limit`. Those of the fixed `tail` after it
 * count too. The search is over prefixes and what is still in flight, and forgets a result that nothing left can read.
 */
export function fewestStalls(
  machine: Machine,
  block: readonly Decoded[],
  orders: Prefix,
  tail: readonly Decoded[],
  limit = Infinity,
): Schedule | undefined {
  const issue = new Issue(machine);
  const all = (1 << block.length) - 1;
  const [UNREAD, UNREAD_ACCESS, CODES] = [block.length, block.length + 1, block.length + 2];
  const tailReads = tail.reduce((mask, { readMask }) => mask | readMask, 0);
  const depth = machine.registerFile === 'write-first' ? 2 : 3;
  /** The best way to go on, or a number of stalls that no way gets below. */
  const known = new Map<Prefix, Map<number, Schedule | number>>();

  function keyOf(placed: number, ahead: Ahead): number {
    const reads = block.reduce(
      (mask, { readMask }, i) => (placed & (1 << i) ? mask : mask | readMask),
      tailReads,
    );
    return ahead.reduce((key, slot, stage) => {
      const unread = slot.isMemory && machine.memory === 'unified' ? UNREAD_ACCESS : UNREAD;
      return key * CODES + (stage < depth && slot.writeMask & reads ? block.indexOf(slot) : unread);
    }, 0);
  }

  function search(prefix: Prefix, ahead: Ahead, below: number): Schedule | undefined {
    if (prefix.placed === all) return { order: [], stalls: issue.all(tail, ahead) };
    let found: Schedule | undefined;
    for (let i = 0, bound = below; i < block.length && bound > 0; i++) {
      if (prefix.barred & (1 << i)) continue;
      const [stalls, following] = issue.of(block[i], ahead);
      const next = stalls < bound ? prefix.followedBy(i) : undefined;
      const rest = next && best(next, following, bound - stalls);
      if (rest) found = { order: [i, ...rest.order], stalls: (bound = stalls + rest.stalls) };
    }
    return found;
  }

  function best(prefix: Prefix, ahead: Ahead, below: number): Schedule | undefined {
    const results = known.get(prefix) ?? new Map<number, Schedule | number>();
    const key = keyOf(prefix.placed, ahead);
    let result = results.get(key) ?? 0;
    if (typeof result === 'number' && result < below)
      known.set(prefix, results.set(key, (result = search(prefix, ahead, below) ?? below)));
    return typeof result === 'object' && result.stalls < below ? result : undefined;
  }

  return best(orders, EMPTY, limit);
}
