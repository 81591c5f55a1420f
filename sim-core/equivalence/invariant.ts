import type { RegisterId } from '../isa/register-ids.ts';
import { partsOf, type Term, type Terms } from '../proof/terms.ts';
import { isSameSpan, type Span, SymbolicMemory } from './symbolic-memory.ts';
import type { SymbolicState } from './symbolic-state.ts';

type States = readonly [SymbolicState, SymbolicState];
const MAX_GAPS = 4;

/**
 * What holds between two versions each time that they come round a loop. It starts as all that held on entry, and
 * is weakened until a pass keeps it:
 * - a register has its value on entry, or has moved from it by the same amount as the others of its group;
 * - the memories are as on entry, or agree outside a few gaps.
 */
export class Invariant {
  private readonly terms: Terms;
  private readonly name: string;
  private readonly entry: States;
  private readonly slots: readonly (readonly [side: 0 | 1, register: RegisterId])[];
  /** For each slot. Group 0 has not moved. */
  private groups: readonly number[];
  private gaps: readonly Span[] | undefined;

  constructor(terms: Terms, name: string, entry: States, registers: readonly RegisterId[]) {
    this.terms = terms;
    this.name = name;
    this.entry = entry;
    this.slots = registers.flatMap((register) => [[0, register] as const, [1, register] as const]);
    this.groups = this.slots.map(() => 0);
  }

  /** States that stand for all those that the invariant allows. */
  states(): [SymbolicState, SymbolicState] {
    const { terms: t, name } = this;
    const states: [SymbolicState, SymbolicState] = [this.entry[0].copy(), this.entry[1].copy()];
    this.slots.forEach(([side, register], i) => {
      const moved = this.groups[i] === 0 ? t.zero : t.unknown(`${name} group ${this.groups[i]}`);
      states[side].write(register, t.plus(this.entry[side].read(register), moved));
    });
    if (this.gaps) {
      const shared = new SymbolicMemory(t, name);
      states[0].memory = shared;
      states[1].memory = this.gaps.reduce(
        (memory, gap, i) => memory.with(gap, t.unknown(`${name} gap ${i}`)),
        shared,
      );
    }
    return states;
  }

  /** Makes it hold of these states too, if it can. `isNever` decides a condition on their path, and is spared the registers that are `dead`. */
  cover(
    states: States,
    isNever: (condition: Term) => boolean,
    dead: (register: RegisterId) => boolean,
  ): 'held' | 'weakened' | 'lost' {
    const t = this.terms;
    const before = `${this.groups} ${this.gaps?.length}`;
    const ids = new Map([[`0 ${t.zero.id}`, 0]]);
    const moves = this.slots.map(([side, register]) =>
      t.minus(states[side].read(register), this.entry[side].read(register)),
    );
    this.groups = this.slots.map(([side, register], i) => {
      const follows =
        side === 1 &&
        !dead(register) &&
        this.groups[i] === this.groups[i - 1] &&
        isNever(t.not(t.equal(moves[i], moves[i - 1])));
      const key = `${this.groups[i]} ${moves[follows ? i - 1 : i].id}`;
      return ids.get(key) ?? (ids.set(key, ids.size), ids.size - 1);
    });

    if (this.gaps || states.some(({ memory }, side) => !memory.isWrittenAs(this.entry[side].memory))) {
      let gaps = this.gaps ?? [];
      for (const [{ memory: a }, { memory: b }] of this.gaps ? [states] : [this.entry, states]) {
        const blanked = (memory: SymbolicMemory): SymbolicMemory =>
          gaps.reduce((rest, gap) => rest.with(gap, t.zero), memory);
        const agree = (): boolean => isNever(blanked(a).differsFrom(blanked(b)));
        if (agree()) continue;
        const spans = [...gaps, ...a.storesBeyond(b), ...b.storesBeyond(a)];
        gaps = spans.filter((span, i) => spans.findIndex((other) => isSameSpan(span, other)) === i);
        if (gaps.length > MAX_GAPS || !gaps.every(({ address }) => this.isFixed(address)) || !agree())
          return 'lost';
      }
      this.gaps = gaps;
    }
    return before === `${this.groups} ${this.gaps?.length}` ? 'held' : 'weakened';
  }

  /** A gap must be in the same place on every pass. */
  private isFixed(address: Term): boolean {
    return partsOf([address]).every(({ name }) => !name.startsWith(`${this.name} `));
  }
}
