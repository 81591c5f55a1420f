// Runs two versions side by side on unknown starting values, along every path.
import type { RegisterId } from '../isa/register-ids.ts';
import type { Decoded } from '../state/decoded.ts';
import { CONVENTIONS } from '../state/services/conventions.ts';
import type { Budget } from '../proof/budget.ts';
import { type Assignment, satisfy } from '../proof/satisfy.ts';
import { isConstant, type Term, Terms } from '../proof/terms.ts';
import { Invariant } from './invariant.ts';
import {
  registersIn,
  endOf,
  after,
  fetchFrom,
  idles,
  INPUTS_READ,
  matters,
  roleOfService,
  type Rule,
  type Version,
} from './rule.ts';
import { holdsTerm, SymbolicState } from './symbolic-state.ts';

/**
 * `before` and `after` prove a loop of any length by induction, with an invariant that holds just before its branch
 * or just after. An instruction that moves across the branch leaves the versions alike at only one of the two.
 * `unwind` follows loops pass by pass, so what it finds amiss comes with starting values.
 */
export type Method = 'before' | 'after' | 'unwind';

export const START = 'start';
const MAX_FORKS = 24;
const STEP_COST = 4;

interface Side {
  readonly version: Version;
  readonly state: SymbolicState;
  pc: number;
  /** Set once it has left the code: 0 at the end, or else the address. */
  exit?: Term;
}

interface Path {
  readonly sides: readonly [Side, Side];
  conditions: readonly Term[];
  readonly forks: number;
  /** The loops that it is in, by where the two versions stand. */
  readonly loops: ReadonlyMap<string, Invariant>;
}

interface Way {
  /** Where control goes, in a form that two versions share: not taken, taken, or an address. */
  readonly name: boolean | number | 'away';
  readonly condition: Term;
  readonly side: Side;
}

class Stopped extends Error {}
/** Its `cause` is the invariant with which a loop must be proved again. */
class Weakened extends Error {}

const copyOf = (side: Side): Side => ({ ...side, state: side.state.copy() });
const nextOf = ({ exit, version, pc }: Side): Decoded | undefined =>
  exit ? undefined : fetchFrom(version, pc);

class Prover {
  /** False once a path has been left without a proof. */
  complete = true;
  private readonly terms: Terms;
  private readonly original: Version;
  private readonly registers: readonly RegisterId[];
  private readonly rule: Rule;
  private readonly method: Method;
  private readonly budget: Budget;
  private readonly refutes: (values: readonly Assignment[]) => boolean;
  private names = 0;

  constructor(
    versions: readonly Version[],
    rule: Rule,
    method: Method,
    budget: Budget,
    refutes: Prover['refutes'],
  ) {
    this.terms = new Terms(rule.isa === 'rv64' ? 64 : 32, budget);
    this.original = versions[0];
    this.registers = registersIn(rule.isa, ...versions).filter(holdsTerm);
    this.rule = rule;
    this.method = method;
    this.budget = budget;
    this.refutes = refutes;
  }

  start(version: Version): Side {
    return { version, pc: version.entry | 0, state: new SymbolicState(this.terms, this.rule, START) };
  }

  explore(path: Path): void {
    const t = this.terms;
    const [a, b] = path.sides;
    for (;;) {
      if (!this.advance(a, path) || !this.advance(b, path)) return;
      const [first, second] = [nextOf(a), nextOf(b)];
      if (first?.isTransfer || second?.isTransfer) break;
      if (a.exit && b.exit)
        return this.refuse(path, t.bitwise('or', t.not(t.equal(a.exit, b.exit)), this.differs(path)));
      if (!first || !second) return this.refuse(path, t.one);
      this.serve(path, first);
    }
    // Induction needs both to move on together, or one could loop for ever while the other waits.
    if (this.method !== 'unwind' && !path.sides.every((side) => nextOf(side)?.isTransfer)) this.giveUp();
    if (this.method === 'before' && closesLoop(a)) this.enterLoop(path, (any) => this.fork(any));
    else this.fork(path);
  }

  /** Runs up to a service, a transfer that both versions must take together, or the end. False if the path is void. */
  private advance(side: Side, path: Path): boolean {
    const t = this.terms;
    const { unrolled } = this.rule;
    let passes = 0;
    for (let next = nextOf(side); !side.exit; next = nextOf(side)) {
      this.budget.spend(STEP_COST);
      if (!next) side.exit = t.constant(side.pc === endOf(side.version) ? 0 : side.pc | 1);
      else if (next.isService) break;
      // RISC-V's control registers include counters of time, which no two versions agree on.
      else if (next.fault || next.spec.kind === 'return' || (next.isSystem && this.rule.isa !== 'mips32'))
        this.giveUp();
      else if (!next.isTransfer) {
        side.state.execute(next);
        side.pc = after(side.pc, next);
      } else if (
        side.version === this.original &&
        side.pc === unrolled?.branch &&
        ++passes % unrolled.passes !== 0
      ) {
        const again = this.waysOf(side).find(({ name }) => name === true);
        if (!again) return false;
        path.conditions = [...path.conditions, again.condition];
        Object.assign(side, again.side);
      } else {
        const ways = this.method === 'unwind' ? this.waysOf(side) : [];
        if (ways.length !== 1) break;
        Object.assign(side, ways[0].side);
      }
    }
    // The passes of one round are counted here, so a round that is cut short by a fork or a service cannot be followed.
    if (unrolled && passes % unrolled.passes !== 0) this.giveUp();
    return true;
  }

  private waysOf(from: Side): Way[] {
    const t = this.terms;
    const { version, pc } = from;
    const transfer = nextOf(from);
    if (!transfer?.isTransfer) return [{ name: 'away', condition: t.one, side: from }];
    const state = from.state.copy();
    const output = state.execute(transfer);
    const slot = transfer.hasSlot ? fetchFrom(version, after(pc, transfer)) : undefined;
    const way = (name: Way['name'], condition: Term, to: number, exit?: Term): Way[] =>
      condition === t.zero ? [] : [{ name, condition, side: { version, state, pc: to | 0, exit } }];
    if (transfer.hasSlot && !slot) return way(false, t.one, endOf(version));
    if (slot && (slot.isTransfer || slot.isService || slot.fault)) this.giveUp();
    if (slot) state.execute(slot);

    if (transfer.spec.kind !== 'jump-register')
      return [
        ...way(false, t.not(output), after(pc, transfer, slot)),
        ...way(true, output, transfer.target, idles(transfer, pc, slot) ? t.zero : undefined),
      ];
    const landings = isConstant(output)
      ? [Number(t.signed(output.constant)) | 0].filter(
          (to) => fetchFrom(version, to) || to === endOf(version),
        )
      : this.landingsOf(version, transfer);
    const lands = landings.map((to) => t.equal(output, t.constant(to)));
    return [
      ...way('away', t.not(t.bitwise('or', ...lands)), pc, t.bitwise('or', output, t.one)),
      ...landings.flatMap((to, i) => way(to, lands[i], to)),
    ];
  }

  /** A computed jump goes back after a call, to a label if it is not a return, or out of the code. */
  private landingsOf({ code }: Version, jump: Decoded): number[] {
    const returns = code
      .filter(({ isTransfer, dests }) => isTransfer && dests.length > 0)
      .map(({ link }) => link);
    const isReturn = jump.srcA === (this.rule.isa === 'mips32' ? 31 : 1);
    return [...new Set([...returns, ...(isReturn ? [] : (this.rule.labels ?? []))])];
  }

  private fork(path: Path): void {
    const t = this.terms;
    if (this.method === 'unwind' && path.forks >= MAX_FORKS) return void (this.complete = false);
    const [firsts, seconds] = path.sides.map((side) => this.waysOf(side));
    for (const first of firsts)
      for (const second of seconds) {
        const conditions = [...new Set([...path.conditions, first.condition, second.condition])];
        if ([first, second].some(({ condition }) => conditions.includes(t.not(condition)))) continue;
        if (first.name !== second.name && firsts.length + seconds.length > 2) {
          if (!satisfy(t, conditions, this.budget)) continue;
          if (this.method !== 'unwind') this.giveUp();
        }
        const sides = [copyOf(first.side), copyOf(second.side)] as const;
        const next = { ...path, sides, conditions, forks: path.forks + 1 };
        const loops = this.method === 'after' && first.name !== false && closesLoop(path.sides[0]);
        if (loops && !first.side.exit && !second.side.exit) this.enterLoop(next, (any) => this.explore(any));
        else this.explore(next);
      }
  }

  private enterLoop(path: Path, proceed: (path: Path) => void): void {
    const [a, b] = path.sides;
    const key = `${a.pc} ${b.pc}`;
    const known = path.loops.get(key);
    if (known) {
      const isNever = (condition: Term): boolean =>
        !satisfy(this.terms, [...path.conditions, condition], this.budget);
      const outcome = known.cover([a.state, b.state], isNever, (register) => !matters(this.rule, register));
      if (outcome === 'lost') this.giveUp();
      if (outcome === 'weakened') throw new Weakened('weakened', { cause: known });
      return;
    }
    const invariant = new Invariant(this.terms, `loop${++this.names}`, [a.state, b.state], this.registers);
    for (;;) {
      const [first, second] = invariant.states();
      const sides = [{ ...a, state: first }, { ...b, state: second }] as const; // prettier-ignore
      try {
        return proceed({ ...path, sides, loops: new Map(path.loops).set(key, invariant) });
      } catch (error) {
        if (!(error instanceof Weakened && error.cause === invariant)) throw error;
      }
    }
  }

  private serve(path: Path, service: Decoded): void {
    const t = this.terms;
    const [a, b] = path.sides;
    const number = a.state.read(service.srcA);
    const role = isConstant(number) ? roleOfService(this.rule, Number(number.constant)) : undefined;
    const read = !role
      ? this.registers
      : role === 'exit' || role === 'read'
        ? [service.srcA]
        : service.sources;
    this.refuse(path, this.differs(path, read, !role || role === 'print-text'));
    const origin = `service${++this.names}`;
    for (const side of [a, b]) {
      const { state } = side;
      side.pc = after(side.pc, service);
      if (role === 'exit' || role === 'exit-with-code') side.exit = t.zero;
      if (!role) Object.assign(side, { state: new SymbolicState(t, this.rule, origin) });
      if (role !== 'read') continue;
      const count = state.read(INPUTS_READ);
      state.write(CONVENTIONS[this.rule.isa].result, t.signExtended(t.unknown('input', [count], 32), 32));
      state.write(INPUTS_READ, t.plus(count, 1));
    }
  }

  private differs(
    { sides: [{ state: a }, { state: b }] }: Path,
    registers: readonly RegisterId[] = this.registers.filter((register) => matters(this.rule, register)),
    inMemory = !this.rule.ignoresMemory,
  ): Term {
    const t = this.terms;
    const unequal = registers.map((register) => t.not(t.equal(a.read(register), b.read(register))));
    return t.bitwise('or', ...unequal, inMemory ? a.memory.differsFrom(b.memory) : t.zero);
  }

  /** Shows that a condition cannot hold on a path on which the original's accesses are aligned. */
  private refuse({ conditions, sides: [{ state }] }: Path, condition: Term): void {
    const solve = (...more: Term[]): Assignment[] | undefined =>
      satisfy(this.terms, [...conditions, ...more], this.budget);
    if (condition === this.terms.zero) return;
    const values = solve(condition, ...state.aligned);
    // A path on which the original always faults would otherwise prove anything.
    if (!values && (solve(...state.aligned) || !solve(condition))) return;
    if (this.method !== 'unwind' || (values && this.refutes(values))) this.giveUp();
    this.complete = false;
  }

  private giveUp(): never {
    throw new Stopped();
  }
}

function closesLoop(side: Side): boolean {
  const transfer = nextOf(side);
  return (
    transfer?.isTransfer === true &&
    (transfer.spec.kind === 'jump-register' || transfer.target - side.pc <= 0)
  );
}

/**
 * Whether the two do the same from every start. With `unwind`, `refutes` is shown the values for which they seem not
 * to, and ends the search by giving true. Throws `OutOfBudget`.
 */
export function prove(
  original: Version,
  changed: Version,
  rule: Rule,
  method: Method,
  budget: Budget,
  refutes: (values: readonly Assignment[]) => boolean = () => false,
): boolean {
  const prover = new Prover([original, changed], rule, method, budget, refutes);
  try {
    prover.explore({
      sides: [prover.start(original), prover.start({ ...changed })],
      conditions: [],
      forks: 0,
      loops: new Map(),
    });
    return prover.complete;
  } catch (error) {
    if (error instanceof Stopped) return false;
    throw error;
  }
}
