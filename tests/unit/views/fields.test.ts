import { expect, test } from 'vitest';
import { decode, instantiate } from '../../../sim-core/isa/lookup/decode.ts';
import { ISA_NAMES } from '../../../sim-core/isa/instruction.ts';
import { INSTRUCTION_SETS } from '../../../sim-core/isa/lookup/sets.ts';
import { fieldsOf } from '../../../src/views/instruction/fields.ts';

const fields = (isa, word) => fieldsOf(isa, decode(isa, word, 0x400000));
const summary = (isa, word) =>
  fields(isa, word).map(({ name, value, meaning }) => `${name} ${value} ${meaning}`);
const labels = (isa, word) =>
  fields(isa, word)
    .flatMap(({ pieces }) => pieces)
    .sort((a, b) => b.high - a.high)
    .map(({ label }) => label)
    .join(' ');

test.each(ISA_NAMES)('every instruction of %s has each of its 32 bits in exactly one field', (isa) => {
  for (const spec of INSTRUCTION_SETS[isa].instructions) {
    const bits = fieldsOf(isa, instantiate(spec, spec.match, 0))
      .flatMap(({ pieces }) => pieces)
      .flatMap(({ high, low }) => Array.from({ length: high - low + 1 }, (_, i) => low + i));
    expect(
      bits.sort((a, b) => a - b),
      spec.name,
    ).toEqual([...Array(32).keys()]);
  }
});

test('a register that is named twice has a different role in each field', () => {
  // add $t0, $t0, $t1
  expect(summary('mips32', 0x01094020)).toEqual([
    'op 0 family',
    'rs 8 read',
    'rt 9 read',
    'rd 8 written',
    'shamt 0 unused',
    'funct 32 operation',
  ]);
});

test('a MIPS branch holds its distance in words from the next instruction', () => {
  // bne $s0, $s1, .-12
  expect(fields('mips32', 0x1611fffc).at(-1)).toMatchObject({
    value: -4,
    meaning: 'words',
    detail: '0x003ffff4',
  });
});

test("RISC-V's scattered immediates are labelled as in its manual", () => {
  expect(labels('rv32', 0x00742223)).toBe('imm[11:5] rs2 rs1 funct3 imm[4:0] opcode');
  expect(labels('rv32', 0xfe941ae3)).toBe('[12] imm[10:5] rs2 rs1 funct3 imm[4:1] [11] opcode');
  expect(labels('rv32', 0x008000ef)).toBe('[20] imm[10:1] [11] imm[19:12] rd opcode');
  expect(summary('rv32', 0xfe941ae3)[0]).toBe('imm -12 bytes');
});
