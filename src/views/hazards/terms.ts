import { type RegisterId, NO_REGISTER } from '../../../sim-core/isa/register-ids.ts';
import { destsOf } from '../../../sim-core/isa/lookup/decode.ts';
import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import { registerName } from '../../../sim-core/isa/lookup/registers.ts';
import { type Role, ROLES } from '../../../sim-core/machines/description.ts';
import type { Code } from '../../../sim-core/state/code.ts';
import { BUBBLE, type Decoded } from '../../../sim-core/state/decoded.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import type { CycleRecord, Latches } from '../../../sim-core/records/record.ts';
import { LATCHES } from '../parts/latches.ts';

/** A field of a pipeline register, or a named condition, with its value in this cycle. */
export interface Operand {
  readonly name: string;
  readonly value: string;
}

/** A signal, perhaps negated, or a comparison. Without `right`, `≠` compares with register 0. */
export interface Test {
  readonly left: Operand;
  readonly relation?: '=' | '≠' | 'not';
  readonly right?: Operand;
  readonly holds: boolean;
}

/** Holds if any of its tests does. */
export type Term = readonly Test[];

export interface Equation {
  readonly name: string;
  readonly terms: readonly Term[];
  readonly sets: string;
  readonly to: string;
  readonly holds: boolean;
}

export interface Unit {
  readonly name: 'execute' | 'decode' | 'store' | 'hazard';
  readonly equations: readonly Equation[];
  /** Why an equation that holds has no effect in this cycle. */
  readonly overruled: 'flush' | 'stall' | 'no-interlock' | 'halt' | undefined;
  readonly outputs: Readonly<Record<string, string>>;
}

/** A pipeline register, with its instruction decoded. */
export interface Latch {
  readonly name: string;
  readonly decoded: Decoded;
  readonly regWrite: boolean;
}

/** All that the equations look at. `halted`: the run ends in this cycle, before the stages behind WB have worked. */
export interface Moment {
  readonly isa: IsaName;
  readonly machine: Machine;
  readonly record: CycleRecord;
  readonly halted: boolean;
  readonly latches: Readonly<Record<keyof Latches, Latch>>;
}

export function latchesIn(code: Code, latches: Latches): Moment['latches'] {
  const entries = LATCHES.map(({ key, name }) => {
    const latch = latches[key];
    const decoded = latch.instruction ? code.at(latch.instruction.address | 0) : BUBBLE;
    return [key, { name, decoded, regWrite: 'control' in latch && latch.control.regWrite === 1 }];
  });
  return Object.fromEntries(entries) as Moment['latches'];
}

export const ID = ROLES.indexOf('ID');

export function stopped({ record, halted }: Moment, stage: Role): Unit['overruled'] {
  if (record.occupants.some((one) => one.stage === stage && one.state === 'squashed')) return 'flush';
  return halted ? 'halt' : undefined;
}

export const is = (name: string, value: boolean): Term => [
  { left: { name, value: value ? '1' : '0' }, holds: value },
];
export const isNot = (name: string, value: boolean): Term => [
  { ...is(name, value)[0], relation: 'not', holds: !value },
];

const registerOperand = (
  isa: IsaName,
  name: string,
  register: RegisterId = NO_REGISTER,
  none = '–',
): Operand => ({
  name,
  value: register === NO_REGISTER ? none : registerName(isa, register),
});

/** An instruction with several results shows the one that is asked about. */
const destination = (isa: IsaName, { name, decoded, regWrite }: Latch, register?: RegisterId): Operand =>
  registerOperand(isa, `${name}.Rd`, register ?? destsOf(decoded).at(0), regWrite ? '0' : '–');

export const writesSome = (isa: IsaName, writer: Latch): Term => [
  { left: destination(isa, writer), relation: '≠', holds: destsOf(writer.decoded).length > 0 },
];

/** Whether `writer` writes one of the registers that a port of `reader` stands for. */
export function matches(
  isa: IsaName,
  writer: Latch,
  reader: Latch,
  port: 'a' | 'b',
  registers: readonly RegisterId[],
): Test {
  const field = (isa === 'mips32' ? { a: 'Rs', b: 'Rt' } : { a: 'Rs1', b: 'Rs2' })[port];
  const shared = registers.find((register) => writer.decoded.writes(register));
  const read = shared ?? registers.find((register) => register !== NO_REGISTER);
  const right = registerOperand(isa, `${reader.name}.${field}`, read);
  return { left: destination(isa, writer, shared), relation: '=', right, holds: shared !== undefined };
}

export function equation(name: string, sets: string, to: string, terms: readonly (Term | false)[]): Equation {
  const present = terms.filter((term) => term !== false);
  return { name, sets, to, terms: present, holds: present.every((term) => term.some(({ holds }) => holds)) };
}

/** Each output takes the value of the equation that holds, or else its `idle` value. */
export function unit(
  name: Unit['name'],
  equations: readonly Equation[],
  idle: string,
  overruled: Unit['overruled'],
): Unit {
  const outputs = Object.fromEntries(equations.map(({ sets }) => [sets, idle]));
  const holding = equations.filter(({ holds }) => holds);
  if (!overruled) for (const { sets, to } of holding) outputs[sets] = to;
  return { name, equations, outputs, overruled: holding.length > 0 ? overruled : undefined };
}
