// Makes a refutation as plain as it can be, and names its parts as a program would.
import {
  type RegisterId,
  FLOAT_BASE,
  HIGH_BASE,
  highId,
  isFloatId,
  isFloatHigh,
  isHighId,
  isUpperHalf,
} from '../isa/register-ids.ts';
import { disassemble, hex } from '../isa/lookup/disassemble.ts';
import { doubleOf, singleOf } from '../isa/float/formats.ts';
import { registerName } from '../isa/lookup/registers.ts';
import { BOX } from '../isa/riscv/float-operands.ts';
import {
  addressOfWord,
  TRACKED_REGISTERS,
  INPUT_SPACE,
  type Location,
  type Rule,
  spaceOfWord,
  wordAt,
  type Start,
  type Version,
} from './rule.ts';
import { startsFor } from './starts.ts';
import { type Refutation, refutationFrom } from './trial.ts';

/** Plain data. Whatever is not listed starts at 0. */
export interface Counterexample {
  readonly start: readonly (readonly [name: string, value: string])[];
  /** The numbers that the program reads. */
  readonly input: readonly number[];
  readonly outcome:
    | { readonly code: 'value'; readonly name: string; readonly expected: string; readonly found: string }
    | { readonly code: 'output'; readonly expected?: string; readonly found?: string }
    | { readonly code: 'misaligned'; readonly instruction: string }
    | { readonly code: 'endless'; readonly expected: number; readonly found: number }
    | { readonly code: 'ending' };
}

const MAX_STEPS = 400_000;
const NEAR = 128;
const TRIAL_COST = 150;
const PLAIN_INTEGERS = [0, 1, 2, 3, 4, 8, -1, 0x100, 0x200, 0x300, 0x400];
/** 2, 1 and 3 as singles. The first is also the top of the double 2. */
const PLAIN_FLOATS = [0, 0x40000000, 0x3f800000, 0x40400000];

/** The start with one pointer changed, and with it the words and the other pointers that lie near. */
function shifted(inputs: Refutation['inputs'], from: number, to: number): Start {
  const isNear = (address: number, centre: number): boolean => Math.abs((address - centre) | 0) <= NEAR;
  return (location) => {
    const value = inputs.get(location) ?? 0;
    if (location < TRACKED_REGISTERS)
      return value !== 0 && location < FLOAT_BASE && isNear(value, from) ? value + to - from : value;
    const address = addressOfWord(location);
    return isNear(address, to)
      ? (inputs.get(wordAt(spaceOfWord(location), address + from - to)) ?? 0)
      : value;
  };
}

/** Sets one input after another to the plainest value with which the versions still differ. */
function simplest(original: Version, changed: Version, rule: Rule, first: Refutation): Refutation {
  let [best, steps] = [first, 0];
  function accepts(start: Start): boolean {
    if (steps > MAX_STEPS) return false;
    const next = refutationFrom(original, changed, rule, start);
    steps += TRIAL_COST + best.expected.steps + best.found.steps;
    if (!next || next.oddities > best.oddities) return false;
    best = next;
    return true;
  }
  for (const start of startsFor(original.code, rule, 12)) if (best.oddities > 0) accepts(start);

  const hasFloats = original.code.some(({ dest }) => isFloatId(dest));
  const done = new Set<Location>();
  for (;;) {
    const { inputs } = best;
    const location = [...inputs.keys()].find((one) => !done.has(one) && inputs.get(one) !== 0);
    if (location === undefined || steps > MAX_STEPS) return best;
    done.add(location);
    const [old, isWord] = [inputs.get(location) ?? 0, location >= TRACKED_REGISTERS];
    const isFloat = isFloatId(location) || isFloatHigh(location);
    const plain = isFloat || (isWord && hasFloats) ? PLAIN_FLOATS : PLAIN_INTEGERS;
    for (const value of plain.includes(old) ? plain.slice(0, plain.indexOf(old)) : plain) {
      const start: Start = (one) => (one === location ? value : (inputs.get(one) ?? 0));
      if (accepts(start) || (!isWord && !isFloat && old !== value && accepts(shifted(inputs, old, value))))
        break;
    }
  }
}

const showInteger = (value: bigint, bits: number): string =>
  value > -1_000_000n && value < 1_000_000n
    ? `${value}`
    : `0x${BigInt.asUintN(bits, value).toString(16).padStart(8, '0')}`;

class Names {
  private readonly rule: Rule;
  private readonly pairs: ReadonlySet<RegisterId>;

  constructor(rule: Rule, { code }: Version) {
    const halves = code.flatMap(({ sources, dests }) =>
      [sources, dests].flatMap((registers) =>
        registers.filter((register) => isUpperHalf(register, registers)),
      ),
    );
    this.rule = rule;
    this.pairs = new Set(rule.isa === 'mips32' ? halves : []);
  }

  /** The register that an id belongs to, or the word itself. */
  whole(location: Location): Location {
    return isHighId(location) ? location - HIGH_BASE : this.pairs.has(location) ? location - 1 : location;
  }

  nameOf(location: Location): string {
    return location < TRACKED_REGISTERS
      ? registerName(this.rule.isa, location, this.rule.style)
      : `mem[0x${addressOfWord(location).toString(16)}]`;
  }

  valueOf(location: Location, at: Start): string {
    const { isa } = this.rule;
    const low = at(location);
    if (isFloatId(location)) {
      const high = at(isa === 'mips32' ? location + 1 : highId(location));
      const isDouble = isa === 'mips32' ? this.pairs.has(location + 1) : high !== BOX;
      const value = isDouble ? doubleOf(low, high) : Number(singleOf(low).toPrecision(9));
      if (Number.isNaN(value)) return `NaN (${hex(isDouble ? high : low)})`;
      return Object.is(value, -0) ? '-0' : `${value}`;
    }
    if (isa !== 'rv64' || location >= FLOAT_BASE) return showInteger(BigInt(low), 32);
    return showInteger((BigInt(at(highId(location))) << 32n) | BigInt(low >>> 0), 64);
  }
}

function outcomeOf(
  { difference, expected, found }: Refutation,
  { isa, style }: Rule,
  names: Names,
): Counterexample['outcome'] {
  switch (difference.kind) {
    case 'location': {
      const location = names.whole(difference.location);
      const [right, wrong] = [expected, found].map((run) => names.valueOf(location, (one) => run.at(one)));
      return { code: 'value', name: names.nameOf(location), expected: right, found: wrong };
    }
    case 'output':
      return {
        code: 'output',
        expected: JSON.stringify(difference.expected),
        found: JSON.stringify(difference.found),
      };
    case 'misaligned':
      return { code: 'misaligned', instruction: disassemble(isa, difference.instruction.word, 0, { style }) };
    case 'endless':
      return { code: 'endless', expected: expected.steps, found: found.steps };
    case 'ending':
      return { code: 'ending' };
  }
}

export function counterexampleOf(
  original: Version,
  changed: Version,
  rule: Rule,
  first: Refutation,
): Counterexample {
  const refutation = simplest(original, changed, rule, first);
  const { inputs } = refutation;
  const names = new Names(rule, original);
  const isInput = (location: Location): boolean =>
    location >= TRACKED_REGISTERS && spaceOfWord(location) === INPUT_SPACE;
  const all = [...inputs.keys()].sort((a, b) => a - b);
  // A word means nothing to a reader without the register that points to it, even if that is 0.
  const hasWords = all.some((one) => one >= TRACKED_REGISTERS && !isInput(one) && inputs.get(one) !== 0);
  const isBase = (register: Location): boolean => {
    const first = original.code.find(
      (one) => one.writes(register) || (one.isMemory && one.srcA === register),
    );
    return hasWords && first?.isMemory === true && first.srcA === register;
  };
  const listed = all.filter((one) => !isInput(one) && (inputs.get(one) !== 0 || isBase(one)));
  const set = new Set(listed.map((one) => names.whole(one)));
  return {
    start: [...set].map((one) => [names.nameOf(one), names.valueOf(one, (part) => inputs.get(part) ?? 0)]),
    input: all.filter(isInput).map((one) => inputs.get(one) ?? 0),
    outcome: outcomeOf(refutation, rule, names),
  };
}
