import type { RegisterId } from '../isa/register-ids.ts';
import type { IsaName } from '../isa/instruction.ts';
import type { Decoded } from '../state/decoded.ts';
import { type Dependence, dependencesOf } from './dependences.ts';

/** A dependence. An order that keeps them all keeps the meaning. `register` is undefined for one through memory. */
export type Constraint = Omit<Dependence, 'register'> & { readonly register: RegisterId | undefined };

function mayOverlap(block: readonly Decoded[], from: number, to: number, distinctBases: boolean): boolean {
  const [a, b] = [block[from], block[to]];
  if (a.srcA !== b.srcA) return !distinctBases;
  if (block.slice(from, to).some((between) => between.writes(a.srcA))) return true;
  // `lwl` and its like reach beyond their address, within a word on either side.
  const slack = [a, b].some(({ spec }) => /^[ls]w[lr]$/.test(spec.name)) ? 4 : 0;
  return a.imm < b.imm + b.spec.size + slack && b.imm < a.imm + a.spec.size + slack;
}

/** The dependences of a straight-line block, through registers and through memory. */
export function constraintsOf(isa: IsaName, block: readonly Decoded[], distinctBases: boolean): Constraint[] {
  const constraints: Constraint[] = dependencesOf(isa, block);
  block.forEach((later, to) => {
    block.slice(0, to).forEach((earlier, from) => {
      const conflict = earlier.isMemory && later.isMemory && !(earlier.isLoad && later.isLoad);
      if (conflict && mayOverlap(block, from, to, distinctBases))
        constraints.push({
          kind: later.isLoad ? 'RAW' : earlier.isLoad ? 'WAR' : 'WAW',
          from,
          to,
          register: undefined,
        });
    });
  });
  return constraints;
}

/** Those that an order, given as positions in the block, does not keep. */
export const brokenBy = (order: readonly number[], constraints: readonly Constraint[]): Constraint[] =>
  constraints.filter(({ from, to }) => order.indexOf(from) > order.indexOf(to));

/** The first instructions of some orders of a block, as positions in it. Prefixes that end alike may be one object. */
export interface Prefix {
  /** Undefined if none of the orders goes on so. */
  followedBy(position: number): Prefix | undefined;
  /** A bit for each position that it holds. */
  readonly placed: number;
  /** Those, and others that are known by now not to come next. */
  readonly barred: number;
}

/** The orders that keep every constraint. */
export function ordersKeeping(constraints: readonly Constraint[]): Prefix {
  const predecessors: number[] = [];
  for (const { from, to } of constraints) predecessors[to] |= 1 << from;
  const known = new Map<number, Prefix>();
  function prefixOf(placed: number): Prefix {
    if (!known.has(placed)) {
      const barred = predecessors.reduce(
        (mask, before, i) => (before & ~placed ? mask | (1 << i) : mask),
        placed,
      );
      known.set(placed, {
        placed,
        barred,
        followedBy: (i) => (barred & (1 << i) ? undefined : prefixOf(placed | (1 << i))),
      });
    }
    return known.get(placed) as Prefix;
  }
  return prefixOf(0);
}

export function* ordersFrom(
  prefix: Prefix,
  size: number,
  start: readonly number[] = [],
  barren = new Set<Prefix>(),
): Generator<readonly number[], void> {
  if (start.length === size) return yield start;
  let fruitful = false;
  for (let i = 0; i < size; i++) {
    const next = prefix.followedBy(i);
    if (!next || barren.has(next)) continue;
    yield* ordersFrom(next, size, [...start, i], barren);
    fruitful ||= !barren.has(next);
  }
  if (!fruitful) barren.add(prefix);
}
