import type { Decoded } from '../state/decoded.ts';
import type { Interpreter } from './interpreter.ts';
import type { Reach } from './reach.ts';
import { accruedBy, TRACKED_REGISTERS, changedBy, type Location } from './rule.ts';

/** Stands for every word that the block, as written, does not touch. */
const ELSEWHERE = -1;

/** By location: a bit for each starting value that may have reached it. */
export type Carried = readonly number[];

interface Flow {
  readonly from: readonly number[];
  readonly to: readonly number[];
  /** Whether each of its destinations loses what it carried. */
  readonly replaces: boolean;
}

/**
 * Follows starting values through registers and memory. If a result is known to depend on one, and the instructions
 * that are left can no longer carry it there in any order, then none of those orders gives that result.
 */
export class Flows {
  readonly initial: Carried;
  private readonly locations: readonly Location[];
  private readonly flows: readonly Flow[];
  private readonly needs: readonly (readonly [index: number, inputs: number])[];
  private readonly expected: Interpreter;

  /** `dependants` has, for some starting values, the results that were seen to change with each. */
  constructor(
    block: readonly Decoded[],
    reach: readonly Reach[],
    touched: readonly Location[],
    dependants: ReadonlyMap<Location, readonly Location[]>,
    expected: Interpreter,
  ) {
    const locations = (this.locations = [...touched, ELSEWHERE]);
    const words = locations.filter((one) => one === ELSEWHERE || one >= TRACKED_REGISTERS);
    const indexOf = (one: Location): number => locations.indexOf(locations.includes(one) ? one : ELSEWHERE);
    this.flows = block.map((one, i) => {
      const accessed = reach[i].words ?? words;
      const isStore = one.isMemory && !one.isLoad;
      const merges = isStore && !reach[i].whole;
      const kept = [...(one.spec.conditional ? one.dests : []), ...accruedBy(one)];
      return {
        from: [...one.sources, ...kept, ...(one.isLoad || merges ? accessed : [])].map(indexOf),
        to: [...changedBy(one), ...(isStore ? accessed : [])].map(indexOf),
        replaces: !isStore,
      };
    });
    const inputs = [...dependants].slice(0, 32);
    const bitsWhere = (holds: (input: Location, results: readonly Location[]) => boolean): number =>
      inputs.reduce((bits, [input, results], bit) => (holds(input, results) ? bits | (1 << bit) : bits), 0);
    this.initial = locations.map((one) => bitsWhere((input) => input === one));
    this.needs = locations
      .map((one, index) => [index, bitsWhere((_, results) => results.includes(one))] as const)
      .filter(([, bits]) => bits !== 0);
    this.expected = expected;
  }

  after(before: Carried, position: number): Carried {
    const { to, replaces } = this.flows[position];
    const [carried, bits] = [before.slice(), this.into(before, position)];
    for (const index of to) carried[index] = bits | (replaces ? 0 : carried[index]);
    return carried;
  }

  /** Whether the instructions that are not yet placed can still bring each result all that it depends on. */
  canFinish(now: Carried, placed: number, state: Interpreter): boolean {
    const { flows, locations } = this;
    const [possible, delivered] = [now.slice(), now.map(() => 0)];
    for (let grew = true; grew;) {
      grew = false;
      for (let i = 0; i < flows.length; i++) {
        if (placed & (1 << i)) continue;
        const bits = this.into(possible, i);
        for (const index of flows[i].to) {
          grew ||= (bits & ~possible[index]) !== 0;
          possible[index] |= bits;
          delivered[index] |= bits;
        }
      }
    }
    // A location that is wrong now has to be written again, so what it carries now is of no use.
    return this.needs.every(([index, bits]) => {
      const isRight = state.at(locations[index]) === this.expected.at(locations[index]);
      return (bits & ~(isRight ? possible : delivered)[index]) === 0;
    });
  }

  private into(carried: Carried, position: number): number {
    let bits = 0;
    for (const index of this.flows[position].from) bits |= carried[index];
    return bits;
  }
}
