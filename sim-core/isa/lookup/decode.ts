import { type RegisterId, NO_REGISTER } from '../register-ids.ts';
import type { Field } from '../field.ts';
import type { Instruction, InstructionSet, InstructionSpec, IsaName } from '../instruction.ts';
import { INSTRUCTION_SETS } from './sets.ts';

const NO_REGISTERS: readonly RegisterId[] = [];
const byOpcode = new Map<InstructionSet, Map<number, InstructionSpec[]>>();

function candidates(set: InstructionSet, word: number): readonly InstructionSpec[] {
  let table = byOpcode.get(set);
  if (!table) {
    table = new Map();
    for (const spec of set.instructions) {
      const opcode = spec.match & set.opcodeMask;
      table.set(opcode, [...(table.get(opcode) ?? []), spec]);
    }
    byOpcode.set(set, table);
  }
  return table.get(word & set.opcodeMask) ?? [];
}

/** A pair starts at an even register, and a run of bits lies inside the word. */
function isLegal(operand: Field, word: number): boolean {
  if (operand.maxAfter)
    return operand.get(word) >= operand.min && operand.get(word) <= operand.maxAfter(word);
  return operand.type !== 'fpr-pair' || operand.get(word) % 2 === 0;
}

export function findSpec(isa: IsaName, word: number): InstructionSpec | undefined {
  return candidates(INSTRUCTION_SETS[isa], word).find(
    (spec) => (word & spec.mask) === spec.match && spec.operands.every((operand) => isLegal(operand, word)),
  );
}

/** Where a `relative` or `region` operand points. */
export function targetOf(operand: Field, word: number, address: number): number {
  const value = operand.get(word);
  return operand.type === 'region' ? ((address + 4) & 0xf0000000) | value : (address + value) | 0;
}

export function instantiate(
  spec: InstructionSpec,
  word: number,
  address: number,
  delaySlot = false,
): Instruction {
  const uses = spec.uses(word);
  const place = spec.operands.find(({ type }) => type === 'relative' || type === 'region');
  return {
    spec,
    address: address | 0,
    next: (address + spec.length) | 0,
    word: word | 0,
    srcA: uses.a ?? NO_REGISTER,
    srcB: uses.b ?? NO_REGISTER,
    moreSources: uses.more ?? NO_REGISTERS,
    dest: uses.dest ?? NO_REGISTER,
    moreDests: uses.moreDests ?? NO_REGISTERS,
    imm: (place ?? spec.operands.find(({ type }) => type === 'number'))?.get(word) ?? 0,
    target: place ? targetOf(place, word, address) : 0,
    link: (address + spec.length * (delaySlot ? 2 : 1)) | 0,
  };
}

/** The instruction that `word` encodes, or undefined if it encodes none. */
export function decode(
  isa: IsaName,
  word: number,
  address: number,
  delaySlot = false,
): Instruction | undefined {
  const spec = findSpec(isa, word);
  return spec && instantiate(spec, word, address, delaySlot);
}

/** The registers that an instruction really reads, and really writes. */
export const sourcesOf = ({ srcA, srcB, moreSources }: Instruction): RegisterId[] =>
  [srcA, srcB, ...moreSources].filter((register) => register !== NO_REGISTER);
export const destsOf = ({ dest, moreDests }: Instruction): RegisterId[] =>
  [dest, ...moreDests].filter((register) => register !== NO_REGISTER);
