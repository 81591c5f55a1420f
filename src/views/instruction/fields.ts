import { floatId } from '../../../sim-core/isa/register-ids.ts';
import { destsOf, instantiate, sourcesOf, targetOf } from '../../../sim-core/isa/lookup/decode.ts';
import { hex, operandText } from '../../../sim-core/isa/lookup/disassemble.ts';
import type { Field } from '../../../sim-core/isa/field.ts';
import type { Instruction, InstructionSpec, IsaName } from '../../../sim-core/isa/instruction.ts';
import type { Messages } from '../../locales/index.ts';

export type Meaning = keyof Messages['instruction']['meanings'];

/** Adjacent bits of a word. A scattered immediate has several pieces, each labelled with the bits that it holds. */
export interface Piece {
  readonly label: string;
  readonly high: number;
  readonly low: number;
}

export interface WordField {
  readonly name: string;
  readonly pieces: readonly Piece[];
  readonly value: number;
  readonly meaning: Meaning;
  readonly detail: string;
}

/** Each format's fields from the left, as `name:width`. An instruction's own operands are laid over them. */
const MIPS: Readonly<Record<string, string>> = {
  R: 'op:6 rs:5 rt:5 rd:5 shamt:5 funct:6',
  I: 'op:6 rs:5 rt:5 imm:16',
  J: 'op:6 target:26',
  FR: 'op:6 fmt:5 ft:5 fs:5 fd:5 funct:6',
  FI: 'op:6 fmt:5 ft:5 imm:16',
};
const RISCV_R = 'funct7:7 rs2:5 rs1:5 funct3:3 rd:5 opcode:7';
const RISCV: Readonly<Record<string, string>> = {
  R: RISCV_R,
  R4: 'rs3:5 fmt:2 rs2:5 rs1:5 funct3:3 rd:5 opcode:7',
  I: 'funct:12 rs1:5 funct3:3 rd:5 opcode:7',
  S: RISCV_R,
  B: RISCV_R,
  U: 'imm:20 rd:5 opcode:7',
  J: 'imm:20 rd:5 opcode:7',
};

const BITS = Array.from({ length: 32 }, (_, i) => 31 - i);
const selects = (name: string): boolean => /^(funct|fmt)/.test(name);
export const bitsOf = (word: number, { high, low }: Piece): number => (word >>> low) % 2 ** (high - low + 1);

/** Splits bits, highest first, wherever they or the places that they stand for stop being adjacent. */
function runsOf(bits: readonly number[], placeOf: (bit: number) => number): Omit<Piece, 'label'>[] {
  const runs: { high: number; low: number }[] = [];
  for (const bit of bits) {
    const last = runs.at(-1);
    if (last?.low === bit + 1 && placeOf(bit + 1) === placeOf(bit) + 1) last.low = bit;
    else runs.push({ high: bit, low: bit });
  }
  return runs;
}

/** Found by giving the field a register of its own, since an instruction may name one register twice. */
function roleOf(spec: InstructionSpec, field: Field): Meaning {
  const probe = instantiate(spec, spec.match | field.put(6), 0);
  const register = field.type === 'gpr' ? 6 : floatId(6);
  const [read, written] = [sourcesOf(probe).includes(register), destsOf(probe).includes(register)];
  if (field.base) return 'base';
  if (written) return read ? 'updated' : 'written';
  return spec.kind === 'store' ? 'stored' : 'read';
}

function meaningOf(isa: IsaName, { spec, word, address }: Instruction, field: Field): [Meaning, string] {
  const text = operandText(isa, field, word, address, {});
  switch (field.type) {
    case 'gpr':
    case 'fpr':
    case 'fpr-pair':
      return [roleOf(spec, field), text];
    case 'relative':
      return [isa === 'mips32' ? 'words' : 'bytes', hex(targetOf(field, word, address))];
    case 'csr':
    case 'cp0':
      return ['control', text];
    case 'region':
    case 'rounding':
    case 'ordering':
      return [field.type, text];
    case 'number':
      if (field.name === 'shamt') return ['shift', text];
      if (field.name === 'cc') return ['flag', text];
      if (spec.operands.some(({ base }) => base)) return ['displacement', text];
      if (spec.name === 'lui' || spec.format === 'U')
        return ['upper', hex(field.get(word) << (isa === 'mips32' ? 16 : 12))];
      return [field.min < 0 ? 'signed' : 'unsigned', text];
  }
}

function operandField(isa: IsaName, instruction: Instruction, field: Field): WordField {
  const placeOf = (bit: number): number => Math.log2(Math.abs(field.get(1 << bit) - field.get(0)));
  const runs = runsOf(
    BITS.filter((bit) => field.mask & (1 << bit)),
    placeOf,
  );
  const name = runs.length > 1 ? 'imm' : field.name;
  const labelOf = ({ high, low }: Omit<Piece, 'label'>): string =>
    high === low ? `[${placeOf(high)}]` : `${name}[${placeOf(high)}:${placeOf(low)}]`;
  const pieces = runs.map((run) => ({ ...run, label: runs.length === 1 ? name : labelOf(run) }));
  const [meaning, detail] = meaningOf(isa, instruction, field);
  // MIPS stores the distance and the target of a transfer in words.
  const value = (field.get(instruction.word) - field.get(0)) / (field.step === 4 ? 4 : 1);
  return { name, pieces, value, meaning, detail };
}

/** Every bit of an instruction's word, field by field from the left. */
export function fieldsOf(isa: IsaName, instruction: Instruction): WordField[] {
  const { spec, word } = instruction;
  const slots = (isa === 'mips32' ? MIPS : RISCV)[spec.format].split(' ').flatMap((slot) => {
    const [name, width] = slot.split(':');
    return Array<string>(Number(width)).fill(name);
  });
  const free = BITS.filter((bit) => !spec.operands.some(({ mask }) => mask & (1 << bit)));
  const fixed = [...new Set(slots)].flatMap((name) =>
    runsOf(
      free.filter((bit) => slots[31 - bit] === name),
      (bit) => bit,
    ).map((run) => {
      const piece = { ...run, label: name };
      return { name, pieces: [piece], value: bitsOf(word, piece), detail: spec.name };
    }),
  );
  const refiners = fixed.filter(
    ({ name, value }) => !name.startsWith('op') && (selects(name) || value !== 0),
  );
  function meaning(field: (typeof fixed)[number]): Meaning {
    if (field.name.startsWith('op')) return refiners.length > 0 ? 'family' : 'operation';
    return refiners.includes(field) ? 'operation' : 'unused';
  }
  return [
    ...fixed.map((field) => ({ ...field, meaning: meaning(field) })),
    ...spec.operands.map((field) => operandField(isa, instruction, field)),
  ].sort((a, b) => b.pieces[0].high - a.pieces[0].high);
}
