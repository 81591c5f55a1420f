// Starting values to try. They only ever serve to find a counterexample, and never count towards a proof.
import {
  type RegisterId,
  REGISTER,
  FLOAT_BASE,
  HIGH_BASE,
  highId,
  isFloatId,
  isFloatHigh,
  isHighId,
} from '../isa/register-ids.ts';
import { BOX } from '../isa/riscv/float-operands.ts';
import type { Decoded } from '../state/decoded.ts';
import { PAGE_BITS } from '../state/memory.ts';
import type { Run } from '../run/run.ts';
import type { Assignment } from '../proof/satisfy.ts';
import { Interpreter } from './interpreter.ts';
import { START } from './prove.ts';
import {
  addressOfWord,
  registersIn,
  straight,
  spaceOfWord,
  TRACKED_REGISTERS,
  INPUT_SPACE,
  INPUTS_READ,
  type Location,
  type Rule,
  type Start,
  wordAt,
} from './rule.ts';

const MAX_MEETINGS = 48;
const DATA_SEGMENT = 0x10000000;
const PAGE_BYTES = 2 ** PAGE_BITS;

export function scramble(seed: number, location: Location): number {
  let x = Math.imul(location ^ Math.imul(seed + 1 + Math.floor(location / 2 ** 32), 0x9e3779b1), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 15), 0xc2b2ae35);
  return x ^ (x >>> 13);
}

/** These registers, and those from which some order of the code computes one of them. */
export function feeding(code: readonly Decoded[], registers: readonly RegisterId[]): Set<RegisterId> {
  const found = new Set(registers);
  for (const register of found)
    for (const one of code)
      if (one.writes(register) && !one.isLoad) for (const source of one.sources) found.add(source);
  return found;
}

/** A word that is a number of modest size, whether it is read as a single or as the top of a double. */
const floatLike = (random: number): number => 0x40000000 | (random & 0x00ffffff);

/** The first has wide, unrelated values. In the others, branches go both ways, loops end and addresses meet. */
export function startsFor(code: readonly Decoded[], { given }: Rule, count: number): Start[] {
  const pointers = feeding(
    code,
    code.flatMap(({ spec, srcA }) => (spec.alignment > 1 ? [srcA] : [])),
  );
  const loadsPointers = code.some(({ isLoad, dest }) => isLoad && pointers.has(dest));
  const hasFloats = code.some(({ dest }) => isFloatId(dest));
  const isSingle = (high: RegisterId): boolean =>
    !/\.d|^fsd/.test(code.find(({ sources }) => sources.includes(high))?.spec.name ?? '');
  const constants = code.flatMap(({ imm, isTransfer }) => (isTransfer ? [] : [imm, imm + 1, imm - 1, -imm]));
  const pools = [undefined, [0, 1, 2, 3], undefined, [0, 4, 8, 12], [-1, 0, 1], [0, 1, ...constants]];

  return Array.from({ length: count }, (_, seed): Start => {
    const pool = pools[seed % pools.length];
    const start: Start = (location) => {
      const random = scramble(seed, location);
      const own = seed % 4 === 0 ? given?.start(location) : undefined;
      // Under a rounding mode that does not exist, floating-point instructions have no result to compare.
      if (own || location === REGISTER.frm) return own ?? 0;
      if (isFloatId(location)) return floatLike(random);
      if (isFloatHigh(location)) return isSingle(location) ? BOX : floatLike(random);
      if (isHighId(location)) return pool || given ? start(location - HIGH_BASE) >> 31 : random;
      const value =
        pool?.[(random >>> 4) % pool.length] ??
        (hasFloats && location >= TRACKED_REGISTERS ? floatLike(random) : random);
      if (location < TRACKED_REGISTERS ? !pointers.has(location) : !loadsPointers) return value;
      return pool ? value & ~3 : DATA_SEGMENT | (value & 0x0ffffff8);
    };
    return start;
  });
}

/** For each store and each access through another base, `wide` with that base moved so that the two meet. */
export function meetingStarts(code: readonly Decoded[], rule: Rule, wide: Start): Start[] {
  const state = new Interpreter(rule, wide, registersIn(rule.isa, straight(code)));
  const accesses = code
    .map((one) => ({ one, address: state.execute(one) }))
    .filter(({ one }) => one.isMemory);
  const moves = new Map<string, Start>();
  for (const [i, { one: later, address }] of rule.distinctBases ? [] : accesses.entries())
    for (const { one: earlier, address: other } of accesses.slice(0, i)) {
      if (earlier.srcA === later.srcA || (earlier.isLoad && later.isLoad)) continue;
      const [base, by] =
        later.srcA > earlier.srcA ? [later.srcA, other - address] : [earlier.srcA, address - other];
      moves.set(`${base} ${by}`, (location) => (wide(location) + (location === base ? by : 0)) | 0);
    }
  return [...moves.values()].slice(0, MAX_MEETINGS);
}

/** The start that a solver's answer describes. What it leaves open is 0. */
export function startFrom(values: readonly Assignment[], { isa }: Rule): Start {
  const known = new Map<Location, number>();
  const low = (value: bigint): number => Number(BigInt.asIntN(32, value));
  const firstInput = values.find(({ name }) => name === `${START} register ${INPUTS_READ}`)?.value ?? 0n;
  for (const { name, args, value } of values) {
    const [origin, kind, index] = name.split(' ');
    if (name === 'input') known.set(wordAt(INPUT_SPACE, 4 * low(args[0] - firstInput)), low(value));
    if (origin !== START) continue;
    if (kind === 'register') {
      known.set(Number(index), low(value));
      if (Number(index) < FLOAT_BASE) known.set(highId(Number(index)), low(value >> 32n));
    } else {
      const address = low(isa === 'rv64' ? args[0] >> 32n : args[0]);
      const word = wordAt(Number(index), address);
      known.set(word, (known.get(word) ?? 0) | (low(value) << (8 * (address & 3))));
    }
  }
  return (location) => known.get(location) ?? 0;
}

/** The values that a run was really started with. */
export function startOfRun(run: Run, input = ''): Start {
  const numbers = input.trim().split(/\s+/).map(Number);
  let state: ReturnType<Run['stateAt']> | undefined;
  const pages = new Map<number, ArrayLike<number>>();
  return (location) => {
    state ??= run.stateAt(0);
    if (location < TRACKED_REGISTERS) return state.registers[location] | 0;
    const address = addressOfWord(location);
    if (spaceOfWord(location) === INPUT_SPACE) return numbers[address / 4] | 0;
    const page = address - (address % PAGE_BYTES);
    if (!pages.has(page))
      pages.set(page, state.pages.includes(page) ? run.wordsAt(0, page, PAGE_BYTES / 4) : []);
    return (pages.get(page)?.[(address - page) / 4] ?? 0) | 0;
  };
}
