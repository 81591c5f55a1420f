import { describe, expect, test } from 'vitest';
import { disassemble } from '../../../sim-core/isa/lookup/disassemble.ts';
import { execute } from './execute.ts';

// prettier-ignore
describe.each(['rv32', 'rv64'])('%s', (isa) => {
  test.each([
    ['div by zero gives -1',              'li t1, 7 | div t0, t1, zero', -1],
    ['divu by zero gives all ones',       'li t1, 7 | divu t0, t1, zero', -1],
    ['rem by zero gives the dividend',    'li t1, -7 | rem t0, t1, zero', -7],
    ['remu by zero gives the dividend',   'li t1, 7 | remu t0, t1, zero', 7],
    ['lui takes its highest value',       'lui t0, 0x80000', -0x80000000],
    ['instret counts older instructions', 'nop | nop | csrrs t0, instret, zero', 2],
    ['fcsr joins frm and fflags',         'csrrwi zero, frm, 3 | csrrwi zero, fflags, 5 | csrrs t0, fcsr, zero', 0x65],
    ['jalr goes through a register just written, and clears bit 0 of the target',
      'la t1, L | addi t1, t1, 1 | jalr zero, 0(t1) | li t0, 1 | L: addi t0, t0, 2', 2],
    ['a stored register keeps its own value', 'li t1, 9 | sw t1, -4(sp) | nop | mv t0, t1', 9],
    ['a double may be stored on an odd word', 'li t1, 0x10010004 | li t0, 3 | fcvt.d.w f0, t0 | fsd f0, 0(t1) | lw t0, 4(t1)', 0x40080000],
  ])('%s', (_, statements, t0) => {
    const { word, stop } = execute(isa, statements);
    expect([word('t0'), stop]).toEqual([t0, 'end']);
  });

  test.each([
    ['ebreak', 'breakpoint'],
    ['csrrw t0, cycle, t1', 'undefined-instruction'],
    ['csrrs t0, 0x7c0, zero', 'undefined-instruction'],
    ['csrrwi zero, frm, 5 | fadd.s f0, f0, f0', 'undefined-instruction'],
  ])('%s faults with %s', (statements, kind) => {
    expect(execute(isa, statements).fault?.kind).toBe(kind);
  });

  test.each([['uret', 'uepc', 'ustatus', 0x10, 0x01], ['mret', 'mepc', 'mstatus', 0x80, 0x88]])(
    '%s returns and restores the interrupt enable', (name, epc, status, before, after) => {
      const { word } = execute(isa, `la t1, L | csrrw zero, ${epc}, t1 | li t1, ${before} | csrrw zero, ${status}, t1 | ${name} | li t0, 1 | L: nop`);
      expect([word('t0'), word(status)]).toEqual([0, after]);
    });
});

// prettier-ignore
describe('RV64', () => {
  test.each([
    ['add carries into the high half',    'li t1, -1 | srli t1, t1, 32 | addi t0, t1, 1', 0x100000000n],
    ['addw wraps and sign-extends',       'lui t1, 0x40000 | addw t0, t1, t1', 0xffffffff80000000n],
    ['a shift crosses the halves',        'li t1, 0x123 | slli t0, t1, 28', 0x1230000000n],
    ['srai fills with the sign',          'li t1, 1 | slli t1, t1, 63 | srai t0, t1, 40', 0xffffffffff800000n],
    ['mulhu gives the upper 64 bits',     'li t1, -1 | mulhu t0, t1, t1', 0xfffffffffffffffen],
    ['the one overflowing div wraps',     'li t1, 1 | slli t1, t1, 63 | li t2, -1 | div t0, t1, t2', 0x8000000000000000n],
    ['lwu zero-extends',                  'li t1, -2 | sw t1, 0(sp) | lwu t0, 0(sp)', 0xfffffffen],
    ['a branch compares the high halves', 'li t1, 1 | slli t1, t1, 32 | beq t1, zero, L | li t0, 1 | L: nop', 1n],
    ['mscratch holds 64 bits',            'li t1, 5 | slli t1, t1, 31 | csrrw zero, mscratch, t1 | csrrsi zero, mscratch, 1 | csrrs t0, mscratch, zero', 0x280000001n],
  ])('%s', (_, statements, t0) => {
    expect(execute('rv64', statements).wide('t0')).toBe(t0);
  });

  test('its own encodings are no instructions on RV32', () => {
    expect(disassemble('rv64', 0x02029293, 0)).toBe('slli t0, t0, 32');
    expect(disassemble('rv32', 0x02029293, 0)).toBe('.word 0x02029293');
  });
});

// prettier-ignore
describe('RISC-V floating point', () => {
  const ONE = 0x3f800000;
  function singles(statement, ...operands) {
    const loads = operands.map((bits, i) => `li t0, ${bits | 0} | fmv.s.x f${i + 1}, t0`);
    const { word } = execute('rv32', [...loads, statement].join('|'));
    return [word('f0') >>> 0, word('fflags')];
  }

  // -1 - 2^-24 lies halfway between two singles.
  test.each([['rne', 0xbf800000], ['rtz', 0xbf800000], ['rdn', 0xbf800001], ['rup', 0xbf800000], ['rmm', 0xbf800001]])(
    'a tie under %s', (mode, bits) => {
      expect(singles(`fsub.s f0, f1, f2, ${mode}`, 0xbf800000, 0x33800000)).toEqual([bits, 1]);
    });

  test.each([
    ['an exact sum sets no flag',          'fadd.s f0, f1, f1',          [ONE],                    0x40000000, 0],
    ['the dynamic mode is frm\'s',         'csrrwi zero, frm, 1 | fdiv.s f0, f1, f2', [ONE, 0x40400000], 0x3eaaaaaa, 1],
    ['x - x is -0 when rounding down',     'fsub.s f0, f1, f1, rdn',     [ONE],                    0x80000000, 0],
    ['overflow gives infinity',            'fadd.s f0, f1, f1',          [0x7f7fffff],             0x7f800000, 5],
    ['overflow towards zero saturates',    'fadd.s f0, f1, f1, rtz',     [0x7f7fffff],             0x7f7fffff, 5],
    ['a tiny inexact product underflows',  'fmul.s f0, f1, f2',          [3, 0x3f000000],          2,          3],
    ['division by zero has its own flag',  'fdiv.s f0, f1, f2',          [ONE, 0],                 0x7f800000, 8],
    ['the root of -1 is the canonical NaN', 'fsqrt.s f0, f1',            [0xbf800000],             0x7fc00000, 16],
    ['fmin passes over a signalling NaN',  'fmin.s f0, f1, f2',          [0x7f800001, ONE],        ONE,        16],
    ['a single that is not boxed is a NaN', 'fadd.s f0, f1, f9',         [ONE],                    0x7fc00000, 0],
    // (1 + 2^-23)^2 - (1 + 2^-22) is 2^-46, which rounding the product would lose.
    ['fmsub rounds only once',             'fmsub.s f0, f1, f1, f2',     [0x3f800001, 0x3f800002], 0x28800000, 0],
  ])('%s', (_, statement, operands, bits, flags) => {
    expect(singles(statement, ...operands)).toEqual([bits, flags]);
  });

  test('a conversion out of range saturates and is invalid', () => {
    const { wide, word } = execute('rv64', 'li t0, 0x7f800000 | fmv.s.x f1, t0 | fcvt.l.s t0, f1 | fcvt.wu.s t1, f1');
    expect([wide('t0'), wide('t1'), word('fflags')]).toEqual([0x7fffffffffffffffn, 0xffffffffffffffffn, 16]);
  });
});
