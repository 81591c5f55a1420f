import type { Program } from '../records/program.ts';
import { type RegisterId, FLOAT_BASE, highId, isFloatId, NO_REGISTER } from '../isa/register-ids.ts';
import { findRegister } from '../isa/lookup/registers.ts';
import { INTERRUPT_LINES } from '../state/interrupt-lines.ts';
import {
  MAX_CYCLE_LIMIT,
  type InitialValue,
  type RunDescription,
  type SetupProblem,
} from '../records/setup.ts';

/** A run's setup with every name looked up. */
export interface InitialState {
  readonly registers: readonly (readonly [register: RegisterId, value: number])[];
  readonly words: readonly (readonly [address: number, value: number])[];
  readonly absentPages: readonly number[];
  readonly problems: readonly SetupProblem[];
}

/** A whole number that fits `bits`, signed or not, or a label with an optional offset. */
function integerOf(value: InitialValue, bits: number, { symbols }: Program): bigint | undefined {
  const text = `${value}`.replaceAll(/\s/g, '');
  const [, label, offset = '0'] = /^([a-z_.$][\w.$]*)([+-].+)?$/i.exec(text) ?? [undefined, undefined, text];
  const base = label === undefined ? 0 : symbols.get(label);
  const [, sign, digits] = /^([+-]?)(0x[\da-f]{1,16}|0b[01]{1,64}|\d{1,20})$/i.exec(offset) ?? [];
  if (base === undefined || digits === undefined) return undefined;
  const number = BigInt(base) + (sign === '-' ? -BigInt(digits) : BigInt(digits));
  return number >= -(2n ** BigInt(bits - 1)) && number < 2n ** BigInt(bits) ? number : undefined;
}

const low = (value: bigint): number => Number(BigInt.asIntN(32, value));

/** A floating-point register takes single precision, or double if the number ends in `d`. */
function floatIds(
  register: RegisterId,
  value: InitialValue,
  { isa }: Program,
): [RegisterId, number][] | undefined {
  const [, digits, double] = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(d?)$/i.exec(`${value}`.trim()) ?? [];
  if (digits === undefined || (double && isa === 'mips32' && register % 2 !== 0)) return undefined;
  const [first, second] = new Int32Array((double ? Float64Array : Float32Array).of(Number(digits)).buffer);
  // RISC-V keeps a single in a 64-bit register under all ones.
  if (isa !== 'mips32') return [[register, first], [highId(register), second ?? -1]]; // prettier-ignore
  return double ? [[register, first], [register + 1, second]] : [[register, first]]; // prettier-ignore
}

function registerValues(
  register: RegisterId,
  value: InitialValue,
  program: Program,
): [RegisterId, number][] | undefined {
  if (isFloatId(register)) return floatIds(register, value, program);
  const wide = program.isa === 'rv64' && register < FLOAT_BASE;
  const number = integerOf(value, wide ? 64 : 32, program);
  if (number === undefined) return undefined;
  return wide ? [[register, low(number)], [highId(register), low(number >> 32n)]] : [[register, low(number)]]; // prettier-ignore
}

export function initialState(program: Program, description: RunDescription): InitialState {
  const { registers: named = {}, memory = {}, pageFaults = [], interrupts = [], maxCycles = 1 } = description;
  const problems: SetupProblem[] = [];
  const refuse = (problem: SetupProblem): [] => (problems.push(problem), []);

  const registers = Object.entries(named).flatMap(([name, value]) => {
    const register = findRegister(program.isa, name);
    if (register === undefined) return refuse({ code: 'unknown-register', name });
    if (register === NO_REGISTER)
      return integerOf(value, 32, program) === 0n ? [] : refuse({ code: 'zero-register', name });
    return (
      registerValues(register, value, program) ??
      refuse({ code: 'bad-value', where: name, value: `${value}` })
    );
  });

  const words = Object.entries(memory).flatMap(([where, values]) => {
    const address = integerOf(where, 32, program);
    if (address === undefined || address % 4n !== 0n) return refuse({ code: 'bad-address', value: where });
    return [values].flat().flatMap((value, i): [number, number][] => {
      const word = integerOf(value, 32, program);
      return word === undefined
        ? refuse({ code: 'bad-value', where, value: `${value}` })
        : [[(low(address) + 4 * i) | 0, low(word)]];
    });
  });

  const absentPages = pageFaults.flatMap((value) => {
    const address = integerOf(value, 32, program);
    return address === undefined ? refuse({ code: 'bad-address', value: `${value}` }) : [low(address)];
  });

  for (const { cycle, line = 1 } of interrupts) {
    const valid = Number.isInteger(cycle) && cycle >= 1 && INTERRUPT_LINES.some((known) => known === line);
    if (!valid) refuse({ code: 'bad-interrupt', cycle, line });
  }
  if (!Number.isInteger(maxCycles) || maxCycles < 1 || maxCycles > MAX_CYCLE_LIMIT) {
    refuse({ code: 'bad-cycle-limit', value: maxCycles, max: MAX_CYCLE_LIMIT });
  }
  return { registers, words, absentPages, problems };
}
