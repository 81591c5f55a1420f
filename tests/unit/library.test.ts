import { expect, test } from 'vitest';
import * as library from '../../src/index.ts';

const { assemble, simulate, FivestageError } = library;

function problemsOf(call) {
  try {
    call();
  } catch (error) {
    if (error instanceof FivestageError) return error.problems;
  }
}

test('the public exports are these, and each must keep working', () => {
  expect(Object.keys(library).sort()).toEqual(['FivestageError', 'assemble', 'simulate']);
});

test('a program or its source runs on any machine', () => {
  const source = 'lw x5, 0(x0)\nadd x6, x5, x5';
  expect(simulate(source, { memory: { 0: 4 } })).toMatchObject({ isa: 'rv32', cycles: 7 });
  expect(simulate(assemble(source), { machine: { preset: 'bubble' } }).cycles).toBe(8);
  expect(simulate(assemble(source, { machine: 'single-cycle' })).cycles).toBe(2);
});

test('RV64 registers are given in full', () => {
  expect(simulate('addi x5, x0, -2', { isa: 'rv64' }).registers[5]).toBe('0xfffffffffffffffe');
});

test('a program is assembled again for a platform with other addresses', () => {
  const program = assemble('.data\nx: .word 1\n.text\nla $t0, x');
  expect([{}, { platform: 'lab' }].map((machine) => simulate(program, { machine }).registers[8])).toEqual([
    '0x10010000',
    '0x00000000',
  ]);
});

test('bad input throws one error with every problem', () => {
  expect(problemsOf(() => assemble('ad $t0, $t1, $t2\nj nowhere'))).toMatchObject([
    { line: 1, column: 1 },
    { line: 2, column: 3 },
  ]);
  expect(problemsOf(() => simulate('nop', { machine: 'fast' }))).toMatchObject([{ code: 'unknown-preset' }]);
  expect(problemsOf(() => simulate('nop', { registers: { q: 1 } }))).toMatchObject([
    { code: 'unknown-register' },
  ]);
  expect(problemsOf(() => assemble('.include "package.json"'))).toHaveLength(1);
});
