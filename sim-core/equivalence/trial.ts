import type { Decoded } from '../state/decoded.ts';
import { Interpreter } from './interpreter.ts';
import {
  registersIn,
  INPUT_SPACE,
  addressOfWord,
  TRACKED_REGISTERS,
  type Location,
  matters,
  type Rule,
  spaceOfWord,
  type Start,
  TRAPPED,
  type Version,
} from './rule.ts';

const MIN_STEPS = 1000;
/** A changed version that runs so many times longer than the original counts as one that does not end. */
const PATIENCE = 8;

export type Difference =
  | { readonly kind: 'location'; readonly location: Location }
  | {
      readonly kind: 'output';
      readonly expected: number | string | undefined;
      readonly found: number | string | undefined;
    }
  | { readonly kind: 'misaligned'; readonly instruction: Decoded }
  | { readonly kind: 'endless' | 'ending' };

/** A start from which the two versions really end differently. */
export interface Refutation {
  readonly difference: Difference;
  /** Each location that either version read, with what it held. */
  readonly inputs: ReadonlyMap<Location, number>;
  readonly expected: Interpreter;
  readonly found: Interpreter;
  /** How many things would keep the real machine from running it just so: overflow, bad addresses, spaces that meet. */
  readonly oddities: number;
}

/** Outside the text and the kernel's half. */
const isOrdinary = (address: number): boolean =>
  address < 0x00400000 || (address >= 0x10000000 && address < 0x80000000);

function differenceOf(rule: Rule, expected: Interpreter, found: Interpreter): Difference | undefined {
  const printed = [...expected.printed, ...found.printed].findIndex(
    (_, i) => expected.printed[i] !== found.printed[i],
  );
  if (printed >= 0)
    return { kind: 'output', expected: expected.printed[printed], found: found.printed[printed] };
  const register = expected.registers.findIndex(
    (value, i) => value !== found.registers[i] && matters(rule, i),
  );
  if (register >= 0)
    return register >= TRAPPED ? { kind: 'ending' } : { kind: 'location', location: register };
  const words = rule.ignoresMemory ? [] : [...expected.written.keys(), ...found.written.keys()];
  const word = words.find((location) => expected.at(location) !== found.at(location));
  return word === undefined ? undefined : { kind: 'location', location: word };
}

/** Runs both from one start. Undefined says nothing: they agreed, or the run was not one to compare. */
export function refutationFrom(
  original: Version,
  changed: Version,
  rule: Rule,
  start: Start,
): Refutation | undefined {
  const inputs = new Map<Location, number>();
  const noting: Start = (location) => {
    const value = inputs.get(location) ?? start(location);
    inputs.set(location, value);
    return value;
  };
  const registers = registersIn(rule.isa, original, changed);
  const [expected, found] = [
    new Interpreter(rule, noting, registers),
    new Interpreter(rule, noting, registers),
  ];
  const ending = expected.run(original, MIN_STEPS + 2 * (rule.given?.steps ?? 0), rule.unrolled);
  if (typeof ending === 'string' || expected.misaligned) return undefined;
  const other = found.run(changed, MIN_STEPS + PATIENCE * expected.steps);
  if (other === 'void') return undefined;
  const plain: Difference | undefined =
    other === ending ? differenceOf(rule, expected, found) : { kind: other === 'endless' ? other : 'ending' };
  if (!plain) return undefined;

  const words = new Set([
    ...inputs.keys(),
    ...expected.written.keys(),
    ...(other === 'endless' ? [] : found.written.keys()),
  ]);
  const addresses = [...words]
    .filter((one) => one >= TRACKED_REGISTERS && spaceOfWord(one) !== INPUT_SPACE)
    .map(addressOfWord);
  return {
    difference: found.misaligned ? { kind: 'misaligned', instruction: found.misaligned } : plain,
    inputs,
    expected,
    found,
    oddities: [
      expected.overflowed || (found.overflowed && other !== 'endless'),
      found.misaligned !== undefined,
      !addresses.every(isOrdinary),
      new Set(addresses).size < addresses.length,
    ].filter(Boolean).length,
  };
}
