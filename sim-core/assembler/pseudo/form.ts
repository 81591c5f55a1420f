import type { IsaName } from '../../isa/instruction.ts';
import type { Operand } from '../syntax/operands.ts';

/** A register's number or a constant, or else a function that gives an address once all labels are known. */
export type Value = number | (() => number);

/** One row of the instruction table, by name, with a value for each of its fields in written order. */
export type Step = readonly [name: string, ...values: Value[]];

/** The statement that is being expanded. */
export interface Site {
  readonly isa: IsaName;
  readonly address: number;
  readonly operands: readonly Operand[];
  readonly delaySlot: boolean;
  /** Every address fits in an immediate, as in MARS's compact memory configurations. */
  readonly compact: boolean;
  readonly compiled: boolean;
}

/** Gives undefined if the form does not suit these values. */
export type Expand = (values: readonly Value[], site: Site) => readonly Step[] | undefined;

/**
 * One way to write a pseudo-instruction. The pattern has a letter for each operand:
 * `r` register, `f` floating-point register, `b` base register in parentheses, `v` value, `t` branch target,
 * `c` control register, `n` any number, of which the expansion reads the operand itself.
 */
export type Form = readonly [names: string, pattern: string, expand: Expand];

export const derive = (value: Value, change: (value: number) => number): Value =>
  typeof value === 'number' ? change(value) : () => change(value());

export const plus = (value: Value, amount: number): Value => derive(value, (n) => (n + amount) | 0);

/** The low bits of a value, sign-extended, and the high bits that make it whole when the two are added. */
export const low = (value: number, bits: number): number => (value << (32 - bits)) >> (32 - bits);
export const high = (value: number, bits: number): number => (value - low(value, bits)) >>> bits;

export const within = (value: Value, min: number, max: number): value is number =>
  typeof value === 'number' && value >= min && value <= max;

/** Forms that differ only in the instruction that they use. */
export const each = (
  table: Readonly<Record<string, string>>,
  forms: (name: string, basic: string) => Form[],
): Form[] => Object.entries(table).flatMap(([name, basic]) => forms(name, basic));

export const same = (names: string): Record<string, string> =>
  Object.fromEntries(names.split(' ').map((name) => [name, name]));
