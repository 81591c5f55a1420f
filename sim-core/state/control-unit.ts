import { loadWord, storeWord } from '../isa/accesses.ts';
import { NO_REGISTER } from '../isa/register-ids.ts';
import { ALU_CONTROL, type ControlSignals, controlSignals, dontCare } from '../isa/control-signals.ts';
import type { Access, Execute, Instruction, IsaName } from '../isa/instruction.ts';
import { INSTRUCTION_SETS } from '../isa/lookup/sets.ts';

/** The main control and the ALU control. They see only the instruction, so each is asked once. */
export type ControlUnit = (instruction: Instruction) => ControlSignals;

const ALU: Readonly<Partial<Record<number, (a: number, b: number) => number>>> = {
  [ALU_CONTROL.and]: (a, b) => a & b,
  [ALU_CONTROL.or]: (a, b) => a | b,
  [ALU_CONTROL.add]: (a, b) => (a + b) | 0,
  [ALU_CONTROL.sub]: (a, b) => (a - b) | 0,
  [ALU_CONTROL.slt]: (a, b) => +(a < b),
  [ALU_CONTROL.nor]: (a, b) => ~(a | b),
};

/** What the book's 32-bit datapath does with an instruction when its control lines are these. */
export function underControl(isa: IsaName, instruction: Instruction, lines: ControlSignals): Instruction {
  const sound = controlSignals(instruction);
  const free = dontCare(instruction);
  const differs = (...names: (keyof ControlSignals)[]): boolean =>
    names.some((name) => lines[name] !== sound[name] && !free.includes(name));
  if (!differs(...(Object.keys(sound) as (keyof ControlSignals)[]))) return instruction;

  const { spec, word } = instruction;
  const [, second] = INSTRUCTION_SETS[isa].ports;
  const named = isa !== 'mips32' ? (word >>> 7) & 31 : lines.regDst ? (word >>> 11) & 31 : second.get(word);
  const dest = !lines.regWrite
    ? NO_REGISTER
    : sound.regWrite && !differs('regDst')
      ? instruction.dest
      : named;
  const srcB = instruction.srcB || (lines.aluSrc && !lines.memWrite ? NO_REGISTER : second.get(word));
  if (lines.jump && sound.jump) return { ...instruction, dest };

  const operation = ALU[lines.aluControl ?? -1];
  const alu: Execute =
    operation && (sound.branch || sound.jump || differs('aluSrc', 'aluControl'))
      ? (x) => operation(x.a, lines.aluSrc ? x.instruction.imm : x.b)
      : spec.execute;
  const comparison: Execute =
    sound.branch && !differs('aluSrc', 'aluControl') ? spec.execute : (x) => +!alu(x);
  const memory =
    spec.access && !differs('memRead', 'memWrite') ? spec : lines.memWrite ? storeWord : loadWord;
  // MemToReg picks what is written. A memory that is not read gives 0.
  const written = (value: number): number => (lines.memToReg ? 0 : value);
  const access: Access = (x, port) => {
    memory.access?.(x, port);
    if (lines.memWrite || !lines.memToReg) x.result = written(x.output);
  };
  const { size, alignment = size } = memory;
  const meaning: Partial<Instruction['spec']> = lines.branch
    ? { kind: 'branch', execute: comparison }
    : lines.memRead || lines.memWrite
      ? { kind: lines.memWrite ? 'store' : 'load', execute: alu, access, size, alignment }
      : { kind: 'alu', execute: (x) => written(alu(x)), access: undefined };
  return { ...instruction, dest, srcB, spec: { ...spec, ...meaning } };
}
