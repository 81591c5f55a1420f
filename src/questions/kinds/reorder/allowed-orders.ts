import type { Prefix } from '../../../../sim-core/analysis/constraints.ts';
import { candidateOrders } from '../../../../sim-core/equivalence/candidates.ts';
import { compare, type Comparison } from '../../../../sim-core/equivalence/compare.ts';
import { type Rule, type Start, straight } from '../../../../sim-core/equivalence/rule.ts';
import { startsFor } from '../../../../sim-core/equivalence/starts.ts';
import type { Decoded } from '../../../../sim-core/state/decoded.ts';
import { Budget, ifAffordable } from '../../../../sim-core/proof/budget.ts';
import type { Limit } from '../../model/notes.ts';

/** Positions in the block. */
export type Order = readonly number[];

const MAX_SEARCH_STEPS = 150_000;
const FIRST_STARTS = 2;
const MAX_STARTS = 40;

/** The orders of a block that are proved to keep its meaning. The grader and the search both ask this, and nothing else. */
export class AllowedOrders {
  private readonly block: readonly Decoded[];
  private readonly rule: Rule;
  /** Each order that the search proposes in vain adds the start that refuted it. */
  private readonly starts: Start[];

  constructor(block: readonly Decoded[], rule: Rule) {
    this.block = block;
    this.rule = rule;
    this.starts = startsFor(block, rule, FIRST_STARTS);
  }

  judge(order: Order): Comparison {
    const { block, rule } = this;
    return compare(straight(block), straight(order.map((i) => block[i])), rule);
  }

  /** Whether two of its instructions, taken alone, seem to give the same in either order. */
  commute(first: number, second: number): boolean {
    const pair = [this.block[first], this.block[second]];
    const rule = { ...this.rule, dead: new Set<number>() };
    return compare(straight(pair), straight(pair.toReversed()), rule).status !== 'different';
  }

  /** `pick` gives the best of some orders, or none if none is good enough. With no `limit`, that is the best allowed one. */
  best<T extends { readonly order: Order }>(
    pick: (orders: Prefix) => T | undefined,
  ): { found?: T; limit?: Limit } {
    const { block, rule, starts } = this;
    const budget = new Budget(MAX_SEARCH_STEPS);
    while (starts.length < MAX_STARTS) {
      const candidates = candidateOrders(block, rule, starts, budget);
      const picked = ifAffordable(() => ({ found: pick(candidates) }));
      if (!picked) break;
      const comparison = picked.found && this.judge(picked.found.order);
      if (!comparison || comparison.status === 'same') return picked;
      if (comparison.status === 'undecided') return { limit: comparison.limit };
      starts.push(comparison.start);
    }
    return { limit: { code: 'search', most: MAX_SEARCH_STEPS } };
  }
}
