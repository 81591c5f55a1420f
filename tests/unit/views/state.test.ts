import { expect, test } from 'vitest';
import { registerName } from '../../../sim-core/isa/lookup/registers.ts';
import { codeOf } from '../../../sim-core/run/boot.ts';
import { decodedIn } from '../../../src/views/parts/text.ts';
import { pageFrom, readAddress } from '../../../src/views/state/addresses.ts';
import { idsUsedBy, registersOf, registerText } from '../../../src/views/state/registers.ts';
import { start } from '../../support/engine.ts';

function shown(isa, source, radix = 'auto') {
  const { program, run } = start(source, {}, { isa });
  const { machine, cycles } = run.finish();
  const instructions = decodedIn(codeOf(program, machine));
  return registersOf(isa, instructions, idsUsedBy(instructions)).map(
    (register) =>
      `${registerName(isa, register.id)} ${registerText(isa, register, run.stateAt(cycles).registers, radix)}`,
  );
}

test('HI, LO and floating-point registers appear when used, and a MIPS double is one register', () => {
  expect(
    shown('mips32', 'li $t0, -3\nmult $t0, $t0\nmtc1 $t0, $f0\ncvt.d.w $f2, $f0\ncvt.s.w $f0, $f0'),
  ).toEqual(['$t0 -3', '$f0 -3.0', '$f2 -3.0', 'hi 0', 'lo 9']);
});

test('an RV64 register shows all 64 bits, and a boxed single shows as a single', () => {
  const source = 'li t0, 1\nfcvt.s.w ft0, t0\nslli t0, t0, 40';
  expect(shown('rv64', source, 'decimal').slice(0, 2)).toEqual(['t0 1099511627776', 'ft0 1.0']);
  expect(shown('rv64', source, 'hex').slice(0, 2)).toEqual([
    't0 0x0000010000000000',
    'ft0 0xffffffff3f800000',
  ]);
});

test('an address is a label or a number, with an optional offset', () => {
  const program = { symbols: new Map([['list', 0x100]]) };
  const read = (text) => readAddress(text, program);
  expect(['list', ' list + 8 ', '0X1f', '２５６'].map(read)).toEqual([256, 264, 31, 256]);
  expect(['', 'lost', '-4', '0x100000000', '1e3'].map(read)).toEqual(Array(5).fill(undefined));
});

test('a page of memory stays inside the address space', () => {
  expect([pageFrom(-16, 4), pageFrom(0x103, 4), pageFrom(0xfffffffc, 4)]).toEqual([0, 0x100, 0xfffffff0]);
});
