import { describe, expect, test } from 'vitest';
import { assemble } from '../../../sim-core/assembler/assemble.ts';
import { disassemble } from '../../../sim-core/isa/lookup/disassemble.ts';
import { execute } from './execute.ts';

const mips = (statements, setup) => execute('mips32', statements, setup);

// prettier-ignore
describe('MIPS integer instructions', () => {
  test.each([
    ['ori zero-extends',                     'ori $t0, $0, 40000', 40000],
    ['mul leaves the high word in HI',       'li $t1, 0x40000000 | li $t2, 12 | mul $t3, $t1, $t2 | mfhi $t0', 3],
    ['division by zero leaves LO alone',     'li $t1, 9 | mtlo $t1 | div $t1, $0 | mflo $t0', 9],
    ['a remainder has the dividend\'s sign', 'li $t1, -7 | li $t2, 2 | div $t1, $t2 | mfhi $t0', -1],
    ['madd carries into HI',                 'li $t1, -1 | mtlo $t1 | madd $t1, $t1 | mfhi $t0', 1],
    ['movn keeps a value still in flight',   'li $t1, 5 | li $t0, 7 | movn $t0, $t1, $0 | addu $t0, $t0, $t0', 14],
    ['bltzal links only when taken',         'li $ra, 5 | bltzal $0, L | L: move $t0, $ra', 5],
    ['lwr and lwl load an unaligned word',   '.data | w: .word 0x44332211, 0x88776655 | .text | la $t1, w | lwr $t0, 1($t1) | lwl $t0, 4($t1)', 0x55443322],
    ['ext takes a run of bits',              'li $t1, 0x12345678 | ext $t0, $t1, 8, 12', 0x456],
    ['ins replaces a run of bits',           'li $t0, 0x12345678 | li $t1, 0xfab | ins $t0, $t1, 4, 8', 0x12345ab8],
    ['wsbh and rotr reverse the bytes',      'li $t1, 0x11223344 | wsbh $t0, $t1 | rotr $t0, $t0, 16', 0x44332211],
    ['mfc0 reads what mtc0 wrote',           'li $t1, 0x1234 | mtc0 $t1, $14 | mfc0 $t0, $14', 0x1234],
  ])('%s', (_, statements, t0) => {
    expect(mips(statements).word('t0')).toBe(t0);
  });

  test.each(['add $t0, $t1, $t1', 'addi $t0, $t1, 1', 'sub $t0, $t2, $t1'])('%s overflows and writes nothing', (statement) => {
    const { fault, word } = mips(`li $t0, 3 | li $t1, 0x7fffffff | li $t2, -2 | ${statement}`);
    expect([fault?.kind, word('t0')]).toEqual(['overflow', 3]);
  });

  // Whether each traps on -1 and 1, on 1 and 1, and on 1 and -1.
  test.each([
    ['teq',  'teqi',  [false, true,  false]],
    ['tne',  'tnei',  [true,  false, true]],
    ['tge',  'tgei',  [false, true,  true]],
    ['tgeu', 'tgeiu', [true,  true,  false]],
    ['tlt',  'tlti',  [true,  false, false]],
    ['tltu', 'tltiu', [false, false, true]],
  ])('%s and %s trap on their condition', (byRegister, byImmediate, expected) => {
    const traps = (test) => [[-1, 1], [1, 1], [1, -1]].map(([a, b]) => mips(`li $t0, ${a} | li $t1, ${b} | ${test(b)}`).fault?.kind === 'trap');
    expect(traps(() => `${byRegister} $t0, $t1`)).toEqual(expected);
    expect(traps((b) => `${byImmediate} $t0, ${b}`)).toEqual(expected);
  });

  test.each(['ext', 'ins'])('%s refuses a run of bits that leaves the word', (name) => {
    expect(assemble(`${name} $t0, $t1, 24, 9`).diagnostics).toMatchObject([{ code: 'out-of-range', max: 8 }]);
  });

  test('break stops at a breakpoint', () => {
    expect(mips('break 7').fault?.kind).toBe('breakpoint');
  });
});

// prettier-ignore
describe('MIPS coprocessor 1', () => {
  const withBits = (bits, statements) => mips(`li $t1, ${bits} | mtc1 $t1, $f2 | ${statements} | mfc1 $t0, $f0`).word('t0');

  test.each([
    ['round.w.s', '2.5',  0x40200000, 2],
    ['round.w.s', '-3.5', 0xc0600000, -4],
    ['floor.w.s', '-3.5', 0xc0600000, -4],
    ['ceil.w.s',  '-3.5', 0xc0600000, -3],
    ['trunc.w.s', '-inf', 0xff800000, 0x7fffffff],
    ['trunc.w.s', 'NaN',  0x7fc00000, 0x7fffffff],
    ['cvt.w.s',   '-3.5', 0xc0600000, -3],
    ['cvt.w.s',   '-inf', 0xff800000, -0x80000000],
    ['cvt.w.s',   'NaN',  0x7fc00000, 0],
    ['sqrt.s',    '-3.5', 0xc0600000, 0x7fc00000],
  ])('%s of %s is as in MARS', (name, _, bits, expected) => {
    expect(withBits(bits, `${name} $f0, $f2`)).toBe(expected);
  });

  test('a double lies in a pair of registers, low half first', () => {
    const { word } = mips('.data | a: .double 0.1, 0.2 | .text | la $t0, a | ldc1 $f2, 0($t0) | ldc1 $f4, 8($t0) | add.d $f6, $f2, $f4');
    expect([word('f7'), word('f6')]).toEqual([0x3fd33333, 0x33333334]);
  });

  test('a condition flag is independent of the other seven', () => {
    const { word } = mips('li $t2, 1 | c.eq.s 3, $f0, $f0 | movt $t0, $t2, 3 | movt $t1, $t2 | bc1t 3, L | li $t2, 2 | L: nop');
    expect([word('t0'), word('t1'), word('t2')]).toEqual([1, 0, 1]);
  });

  test('a double in an odd register is no instruction', () => {
    expect(disassemble('mips32', 0x46241000, 0)).toBe('add.d $f0, $f2, $f4');
    expect(disassemble('mips32', 0x46241040, 0)).toBe('.word 0x46241040');
  });
});
