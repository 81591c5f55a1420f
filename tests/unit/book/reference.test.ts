import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { INSTRUCTION_SETS } from '../../../sim-core/isa/lookup/sets.ts';
import { termsIn } from '../../../src/book/reference/glossary.ts';
import {
  encodingOf,
  GROUPS,
  instructionsOf,
  pseudoNamesOf,
  specsOf,
  syntaxOf,
} from '../../../src/book/reference/instructions.ts';
import { meaningsIn } from '../../../src/book/reference/meanings.ts';
import { controlRegisters, integerRegisters } from '../../../src/book/reference/registers.ts';
import { LOCALES } from '../../../src/locales/index.ts';

const specOf = (isa, name) => INSTRUCTION_SETS[isa].instructions.find((spec) => spec.name === name);

describe('the reference', () => {
  test.for([
    ['mips', 'mips32'],
    ['riscv', 'rv64'],
  ] as const)(
    'gives every instruction of %s exactly one meaning, and none to any other name',
    ([set, isa]) => {
      const explained = GROUPS.flatMap((group) => [...meaningsIn(set, group).keys()]);
      expect(explained.sort()).toEqual(INSTRUCTION_SETS[isa].instructions.map(({ name }) => name).sort());
    },
  );

  test.for(LOCALES)('shows every group of instructions in %s', (locale) => {
    const page = readFileSync(`content/${locale}/reference.mdx`, 'utf8');
    expect([...page.matchAll(/<Instructions group="(\w+)"/g)].map(([, group]) => group)).toEqual(GROUPS);
  });

  test('lists an RV64 instruction apart only if RV32 lacks it or encodes it differently', () => {
    const rows = instructionsOf('riscv', 'arithmetic').map(({ isa, spec }) => `${isa} ${spec.name}`);
    expect(rows.filter((row) => / (add|addw|slli)$/.test(row))).toEqual([
      'rv32 add',
      'rv32 slli',
      'rv64 slli',
      'rv64 addw',
    ]);
  });

  test.for([
    ['mips32', 'subu', 'subu rd, rs, rt', '000000 rs rt rd 00000 100011'],
    ['mips32', 'lw', 'lw rt, imm(rs)', '100011 rs rt imm'],
    ['mips32', 'jalr', 'jalr [rd], rs', '000000 rs 00000 rd 00000 001001'],
    ['rv32', 'sw', 'sw rs2, imm(rs1)', 'imm[11:5] rs2 rs1 010 imm[4:0] 0100011'],
    ['rv32', 'beq', 'beq rs1, rs2, offset', '[12] imm[10:5] rs2 rs1 000 imm[4:1] [11] 1100011'],
  ])("writes %s's %s as its manual does", ([isa, name, syntax, encoding]) => {
    const spec = specOf(isa, name);
    const pieces = encodingOf(isa, spec).map(({ bits, label }) => bits ?? label);
    expect([syntaxOf(spec), pieces.join(' ')]).toEqual([syntax, encoding]);
  });

  test('accounts for each bit of every encoding once', () => {
    const all = Array.from({ length: 32 }, (_, i) => 31 - i);
    for (const { isa, spec } of [...specsOf('mips'), ...specsOf('riscv')]) {
      const bits = encodingOf(isa, spec).flatMap(({ high, low }) => all.slice(31 - high, 32 - low));
      expect(bits, spec.name).toEqual(all);
    }
  });

  test('tells pseudo-instructions from real ones with further forms', () => {
    const { own, extended } = pseudoNamesOf('mips32');
    expect(['li', 'lw', 'syscall'].map((name) => [own.includes(name), extended.includes(name)])).toEqual([
      [true, false],
      [false, true],
      [false, false],
    ]);
  });

  test('joins neighbouring registers that have one use', () => {
    const temporaries = (set) =>
      integerRegisters(set)
        .filter(({ meaning }) => meaning.en.startsWith('Temporaries'))
        .map(({ names, numbers }) => `${names} ${numbers}`);
    expect(temporaries('mips')).toEqual(['$t0–$t7 $8–$15', '$t8–$t9 $24–$25']);
    expect(temporaries('riscv')).toEqual(['t0–t2 x5–x7', 't3–t6 x28–x31']);
  });

  test('gives a control register its number', () => {
    expect(controlRegisters().find(({ names }) => names === 'mepc').numbers).toBe('0x341');
  });
});

describe('the glossary', () => {
  const terms = termsIn('en');

  test('has each anchor and each Chinese name once', () => {
    const names = terms.flatMap(({ id, name, also }) => [id, name['zh-cn'], ...also]);
    expect(names.filter((name, i) => names.indexOf(name) !== i)).toEqual([]);
  });

  test('names the other Chinese words for forwarding, and its chapter', () => {
    expect(terms.find(({ id }) => id === 'forwarding')).toMatchObject({
      name: { 'zh-cn': '前递' },
      also: ['转发', '旁路', '重定向', '前推'],
      chapter: 4,
    });
  });

  test('sorts Chinese by pinyin', () => {
    const some = ['冒险', '气泡', '停顿', '异常'];
    const names = termsIn('zh-cn').map(({ name }) => name['zh-cn']);
    expect(names.filter((name) => some.includes(name))).toEqual(some);
  });
});
