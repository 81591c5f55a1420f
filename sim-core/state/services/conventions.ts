import { type RegisterId, floatId, highId } from '../../isa/register-ids.ts';
import type { IsaName } from '../../isa/instruction.ts';

// prettier-ignore
const SHARED = {
  1: 'PrintInt', 2: 'PrintFloat', 3: 'PrintDouble', 4: 'PrintString',
  5: 'ReadInt', 6: 'ReadFloat', 7: 'ReadDouble', 8: 'ReadString',
  9: 'Sbrk', 10: 'Exit', 11: 'PrintChar', 12: 'ReadChar',
  30: 'Time', 31: 'MidiOut', 32: 'Sleep', 33: 'MidiOutSync',
  34: 'PrintIntHex', 35: 'PrintIntBinary', 36: 'PrintIntUnsigned',
  40: 'RandSeed', 41: 'RandInt', 42: 'RandIntRange', 43: 'RandFloat', 44: 'RandDouble',
  50: 'ConfirmDialog', 51: 'InputDialogInt', 52: 'InputDialogFloat', 53: 'InputDialogDouble',
  54: 'InputDialogString', 55: 'MessageDialog', 56: 'MessageDialogInt', 58: 'MessageDialogDouble',
  59: 'MessageDialogString',
} as const;

// prettier-ignore
const MARS = {
  ...SHARED, 13: 'Open', 14: 'Read', 15: 'Write', 16: 'Close', 17: 'Exit2', 57: 'MessageDialogFloat',
} as const;

/** `FStat` and `Brk` are Ripes's, which takes them from Linux. */
// prettier-ignore
const RARS = {
  ...SHARED, 17: 'GetCWD', 57: 'Close', 60: 'MessageDialogFloat', 62: 'LSeek', 63: 'Read', 64: 'Write',
  80: 'FStat', 93: 'Exit2', 214: 'Brk', 1024: 'Open',
} as const;

export type ServiceName = (typeof MARS)[keyof typeof MARS] | (typeof RARS)[keyof typeof RARS];

/** How a program asks for a service, and where the answer goes. */
export interface Convention {
  readonly names: Readonly<Record<number, ServiceName | undefined>>;
  /** The first argument's register. The others follow it. */
  readonly argument: RegisterId;
  readonly result: RegisterId;
  /** The low and the high half of a double. A single is in the first. */
  readonly floatArgument: readonly [RegisterId, RegisterId];
  readonly floatResult: readonly [RegisterId, RegisterId];
}

const FA0 = [floatId(10), highId(floatId(10))] as const;
const RISCV: Convention = { names: RARS, argument: 10, result: 10, floatArgument: FA0, floatResult: FA0 };

export const CONVENTIONS: Readonly<Record<IsaName, Convention>> = {
  mips32: {
    names: MARS,
    argument: 4,
    result: 2,
    floatArgument: [floatId(12), floatId(13)],
    floatResult: [floatId(0), floatId(1)],
  },
  rv32: RISCV,
  rv64: RISCV,
};

/** The numbers that a program written for Venus puts in `a0`. */
export const VENUS_NUMBERS: readonly number[] = [1, 4, 9, 10, 11, 13, 14, 15, 16, 17, 34];
