import type { InstructionSet, IsaName } from '../instruction.ts';
import { mips32 } from '../mips/mips32.ts';
import { rv32, rv64 } from '../riscv/riscv.ts';

export const INSTRUCTION_SETS: Readonly<Record<IsaName, InstructionSet>> = { mips32, rv32, rv64 };
