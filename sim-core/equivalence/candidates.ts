// The orders of a block that may keep its meaning. Every one that does is among them, so a search that finds no better
// order here has shown that there is none. One that it does find still needs its proof.
import type { Prefix } from '../analysis/constraints.ts';
import { REGISTER } from '../isa/register-ids.ts';
import type { Decoded } from '../state/decoded.ts';
import type { Budget } from '../proof/budget.ts';
import { type Carried, Flows } from './flows.ts';
import { Interpreter } from './interpreter.ts';
import { type Reach, reachOf } from './reach.ts';
import { registersIn, changedBy, type Location, matters, type Rule, type Start, straight } from './rule.ts';
import { feeding, scramble } from './starts.ts';

/** The block as written, run from one start. */
interface Witness {
  readonly start: Start;
  /** Every prefix is tried on this one, since a new one costs more than all the rest of a step. */
  readonly scratch: Interpreter;
  readonly expected: Interpreter;
  readonly reach: readonly Reach[];
}

/** What a prefix has done from one start. */
interface Snapshot {
  readonly registers: readonly number[];
  readonly written: Interpreter['written'];
  /** `written` as text. */
  readonly memory: string;
}

const maskOf = <T>(items: readonly T[], holds: (item: T, i: number) => boolean): number =>
  items.reduce((mask, item, i) => (holds(item, i) ? mask | (1 << i) : mask), 0);

function outcomeOf(block: readonly Decoded[], rule: Rule, start: Start): Interpreter {
  const state = new Interpreter(rule, start, registersIn(rule.isa, straight(block)));
  for (const one of block) state.execute(one);
  return state;
}

/** Changes one starting value at a time, to see which results depend on it. Those that steer an address are left alone. */
function flowsOf(block: readonly Decoded[], rule: Rule, { start, expected, reach }: Witness): Flows {
  const touched = new Set(registersIn(rule.isa, straight(block)));
  const { written } = outcomeOf(block, rule, (location) => (touched.add(location), start(location)));
  const inputs = [...touched];
  for (const word of written.keys()) touched.add(word);
  const steering = feeding(
    block,
    block.flatMap((one, i) => (one.isMemory && reach[i].words ? [one.srcA] : [])),
  );
  const dependants = new Map<Location, Location[]>();
  for (const input of inputs.filter((one) => !steering.has(one) && one !== REGISTER.frm)) {
    const others = [0x00ffff00, 0x80000000, -4].map((bits, i) =>
      outcomeOf(
        block,
        rule,
        (one) => start(one) ^ (one === input ? (i === 0 ? scramble(0, input) & bits : bits) : 0),
      ),
    );
    const results = [...touched].filter(
      (one) =>
        matters(rule, one) && others.some((other) => !other.misaligned && other.at(one) !== expected.at(one)),
    );
    if (results.length > 0) dependants.set(input, results);
  }
  return new Flows(block, reach, [...touched], dependants, expected);
}

/** The orders that give the right results from each of `starts`. Following a prefix throws `OutOfBudget`. */
export function candidateOrders(
  block: readonly Decoded[],
  rule: Rule,
  starts: readonly Start[],
  budget: Budget,
): Prefix {
  const witnesses = starts.flatMap((start): Witness[] => {
    const scratch = new Interpreter(rule, start, registersIn(rule.isa, straight(block)));
    const expected = outcomeOf(block, rule, start);
    return expected.misaligned ? [] : [{ start, scratch, expected, reach: reachOf(block, rule, start) }];
  });
  const flows = witnesses.length > 0 ? flowsOf(block, rule, witnesses[0]) : undefined;
  const changing = [...new Set(block.flatMap(changedBy))];
  const writers = new Map(
    changing.map((register) => [register, maskOf(block, (one) => changedBy(one).includes(register))]),
  );
  const results = block.map((one) => changedBy(one).filter((register) => matters(rule, register)));
  const stores = maskOf(block, ({ isMemory, isLoad }) => isMemory && !isLoad);
  // Swapping two copies of one instruction gives the same program.
  const twins = block.map((one, i) => maskOf(block, ({ word }, k) => k < i && word === one.word));
  const all = 2 ** block.length - 1;
  const known = new Map<string, Prefix>();

  const snapshotOf = (
    { registers, written }: Interpreter,
    memory = `${[...written].sort(([a], [b]) => a - b)}`,
  ): Snapshot => ({
    registers: changing.map((register) => registers[register]),
    written,
    memory,
  });

  /** Whether all that instruction `i` has given its last value is right. */
  function isRight({ expected, reach, scratch: state }: Witness, i: number, placed: number): boolean {
    if (
      results[i].some(
        (register) =>
          !((writers.get(register) ?? 0) & ~placed) &&
          state.registers[register] !== expected.registers[register],
      )
    )
      return false;
    const isFinal = (word: Location): boolean =>
      reach.every(({ words }, k) => !(stores & ~placed & (1 << k)) || words?.includes(word) === false);
    const words = stores & (1 << i) ? [...state.written.keys(), ...expected.written.keys()] : [];
    return words.every((word) => state.at(word) === expected.at(word) || !isFinal(word));
  }

  function extend(
    before: number,
    states: readonly Snapshot[],
    carriedBefore: Carried | undefined,
    i: number,
  ): Prefix | undefined {
    const placed = before | (1 << i);
    const next: Snapshot[] = [];
    let carried: Carried | undefined;
    const isStore = (stores & (1 << i)) !== 0;
    for (let k = 0; k < witnesses.length; k++) {
      budget.spend(1);
      const { scratch } = witnesses[k];
      const { registers, written, memory } = states[k];
      for (let c = 0; c < changing.length; c++) scratch.registers[changing[c]] = registers[c];
      scratch.written = isStore ? new Map(written) : written;
      scratch.execute(block[i]);
      if (!isRight(witnesses[k], i, placed)) return undefined;
      if (
        k === 0 &&
        flows &&
        carriedBefore &&
        !flows.canFinish((carried = flows.after(carriedBefore, i)), placed, scratch)
      )
        return undefined;
      next.push(snapshotOf(scratch, isStore ? undefined : memory));
    }
    const key = `${placed} ${carried} ${next.map(({ registers, memory }) => `${registers} ${memory}`)}`;
    if (!known.has(key)) known.set(key, prefixOf(placed, next, carried));
    return known.get(key);
  }

  function prefixOf(placed: number, states: readonly Snapshot[], carried: Carried | undefined): Prefix {
    const followers: (Prefix | undefined)[] = [];
    const prefix = {
      placed,
      barred: placed | maskOf(twins, (earlier) => (earlier & ~placed) !== 0),
      followedBy(i: number): Prefix | undefined {
        if (prefix.barred & (1 << i)) return undefined;
        const next = (followers[i] ??= extend(placed, states, carried, i));
        // A prefix that nothing can follow is as good as none.
        if (next && (next.placed === all || next.barred !== all)) return next;
        prefix.barred |= 1 << i;
        return undefined;
      },
    };
    return prefix;
  }

  return prefixOf(
    0,
    witnesses.map(({ scratch }) => snapshotOf(scratch)),
    flows?.initial,
  );
}
