import { NO_REGISTER } from './register-ids.ts';
import type { Instruction } from './instruction.ts';

export type Bit = 0 | 1;

/** The main control unit's outputs. A line whose value does not matter is 0; `dontCare` names those. */
export interface ControlSignals {
  /** MIPS only: the destination is `rd`, not `rt`. */
  readonly regDst: Bit;
  readonly aluSrc: Bit;
  /** 0b00 adds for an address, 0b01 subtracts for a branch, 0b10 leaves it to the instruction's function. */
  readonly aluOp: 0b00 | 0b01 | 0b10;
  /** Undefined for an operation beyond the six of the teaching ALU. */
  readonly aluControl: number | undefined;
  readonly branch: Bit;
  readonly jump: Bit;
  readonly memRead: Bit;
  readonly memWrite: Bit;
  readonly memToReg: Bit;
  readonly regWrite: Bit;
}

export const ALU_CONTROL = {
  and: 0b0000,
  or: 0b0001,
  add: 0b0010,
  sub: 0b0110,
  slt: 0b0111,
  nor: 0b1100,
} as const;

export const BUBBLE_CONTROL: ControlSignals = {
  regDst: 0,
  aluSrc: 0,
  aluOp: 0,
  aluControl: ALU_CONTROL.add,
  branch: 0,
  jump: 0,
  memRead: 0,
  memWrite: 0,
  memToReg: 0,
  regWrite: 0,
};

const bit = (condition: boolean): Bit => (condition ? 1 : 0);

function functionOf(name: string): number | undefined {
  const operation = /^(?:(and|or|slt|nor)i?|(add|sub)i?[uw]?)$/.exec(name);
  return operation ? ALU_CONTROL[(operation[1] ?? operation[2]) as keyof typeof ALU_CONTROL] : undefined;
}

export function controlSignals({ spec, dest, moreDests }: Instruction): ControlSignals {
  const { kind, format, operands, name } = spec;
  const aluOp = kind === 'branch' ? 0b01 : kind === 'alu' || kind === 'system' ? 0b10 : 0b00;
  const hasImmediate = format !== 'R' && operands.some(({ type }) => type === 'number');
  // An instruction that names register 0 as its destination still raises RegWrite.
  const namesDest = spec.uses(0).dest !== undefined;
  return {
    regDst: bit(format === 'R' && namesDest),
    aluSrc: bit(hasImmediate),
    aluOp,
    aluControl: [ALU_CONTROL.add, ALU_CONTROL.sub, functionOf(name)][aluOp],
    branch: bit(kind === 'branch'),
    jump: bit(kind === 'jump' || kind === 'jump-register' || kind === 'return'),
    memRead: bit(kind === 'load'),
    memWrite: bit(kind === 'store'),
    memToReg: bit(kind === 'load'),
    regWrite: bit(namesDest || dest !== NO_REGISTER || moreDests.length > 0),
  };
}

/** The lines that a truth table marks with an X for this instruction. */
export function dontCare(instruction: Instruction): (keyof ControlSignals)[] {
  const unwritten = controlSignals(instruction).regWrite === 0 ? (['regDst', 'memToReg'] as const) : [];
  const unusedAlu = instruction.spec.kind === 'jump' ? (['aluSrc', 'aluOp', 'aluControl'] as const) : [];
  return [...unwritten, ...unusedAlu];
}
