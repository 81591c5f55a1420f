import { describe, expect, test } from 'vitest';
import { assemble } from '../../../sim-core/assembler/assemble.ts';
import { detectIsa } from '../../../sim-core/assembler/detect.ts';
import { codesOf, dataOf, listing, onBoard, programOf, wordsOf } from '../../support/assembler.ts';

describe('text pasted from a slide', () => {
  test.each([
    ['ADDI R1, R2, #4 ; step on', 'addi $1, $2, 4'],
    ['L.D F0, 8(R1)', 'ldc1 $f0, 8($1)'],
    ['lw\u00a0x5，−4（x6） // load', 'lw x5, -4(x6)'],
    ['ａｄｄｉ　x5, x5, –1 /* down\n by one */', 'addi x5, x5, -1'],
    ['li $v0, 4 #4 prints', 'addiu $2, $0, 4'],
    ['li x5, ‘A’', 'addi x5, x0, 65'],
    ['Loop： BNE R1, R2, LOOP', 'bne $1, $2, 0x00400000'],
    ['beq $1, $3, 7', 'beq $1, $3, 0x00400020'],
    ['beq x1, x0, 16', 'beq x1, x0, 0x00400010'],
  ])('%s', (source, expected) => expect(listing(source)).toBe(expected));

  test('typographic quotes delimit a string, but are kept inside a plain one', () => {
    expect(dataOf('.data\n.ascii “a”, "“"')).toEqual([0x61, 0xe2, 0x80, 0x9c]);
  });

  test.each([
    ['add $t0, $t1, $t2', 'mips32'],
    ['ADD R1, R2, R3', 'mips32'],
    ['addiu t0, t0, 1', 'mips32'],
    ['add t0, t1, t2 # not $t0', 'rv32'],
    ['ld x5, 0(x6)', 'rv64'],
    ['ld $t0, 0($t2)', 'mips32'],
    ['la $a0, x1\nj x1', 'mips32'],
    ['add x1, x2, x3\nsub x4, x1, x1\nsyscall', 'rv32'],
  ])('%s is %s', (source, isa) => expect(detectIsa(source)).toBe(isa));
});

describe('data', () => {
  test.each([
    ['.string "f(.) # a;b"', [...Buffer.from('f(.) # a;b\0')]],
    ['.ascii "\\t\\"\\\\\\101\\x42é"', [9, 34, 92, 65, 66, 0xc3, 0xa9]],
    ['.word 0 : 10', Array(40).fill(0)],
    ['.byte 7:2, 1 -2\n 010 0b11', [7, 7, 1, 254, 8, 3]],
    ['.byte 5 - 2, 2+3*4, (1<<4)|1, ~0, 7%4, -7/2', [3, 14, 17, 255, 3, 253]],
    ['arr: .word arr', [0, 0, 1, 0x10]],
    ['a: .byte b - a, 0\nb:', [2, 0]],
    ['.byte 1\n.align 0\n.half 0x0302', [1, 2, 3]],
    ['.byte 1\n.align 2\n.byte 2', [1, 0, 0, 0, 2]],
    ['.float -1.5\n.double 2', [0, 0, 0xc0, 0xbf, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x40]],
    ['.dword 0xf000000000000001', [1, 0, 0, 0, 0, 0, 0, 0xf0]],
    ['x: 5', [5, 0, 0, 0]],
  ])('%s', (source, bytes) => expect(dataOf(`.data\n${source}`)).toEqual(bytes));

  test('a label moves with the alignment of its word', () => {
    const { symbols } = programOf('.data:\ns: .asciiz "abcd"\nw: .word 7');
    expect([symbols.get('s'), symbols.get('w')]).toEqual([0x10010000, 0x10010008]);
  });

  test('a word may stand among the instructions', () => {
    expect(wordsOf('nop\n.word 0xffffffff\necall')).toEqual([0x13, 0xffffffff, 0x73]);
  });

  test('alignment in the text is made of nops', () => {
    expect(wordsOf('ecall\n.align 3\necall')).toEqual([0x73, 0x13, 0x73]);
  });

  test('kernel sections have their own addresses, and execution starts in the user text', () => {
    const { text, data, entry } = programOf('.ktext 0x80000180\neret\n.kdata\n.byte 1\n.text\nnop');
    expect(text.map(({ address, kernel }) => [address, kernel])).toEqual([
      [0x00400000, false],
      [0x80000180, true],
    ]);
    expect([data[0].address, entry]).toEqual([0x90000000, 0x00400000]);
  });

  test('text and data may share addresses only where they are separate memories', () => {
    expect(programOf('nop\n.data\n.word 1', onBoard).data[0].address).toBe(0);
    expect(codesOf(assemble('nop\n.data 0x00400000\n.word 1'))).toEqual(['overlap']);
  });
});

describe('symbols', () => {
  test('a numeric label is the nearest one in the direction given', () => {
    expect(listing('1: j 1f\n1: j 1b')).toBe('jal x0, 0x00400004; jal x0, 0x00400004');
  });

  test('a label may be named like a register or an instruction', () => {
    expect(listing('.data\ns1: .word 1\n.text\nadd: lw s1, s1\nj add')).toBe(
      'auipc x9, 0xfc10; lw x9, 0(x9); jal x0, 0x00400000',
    );
  });

  test('a constant keeps the value that it had at each use', () => {
    expect(listing('.set n, 1\nli x5, n\nn = n + 1\nli x5, n\naddi x5, x0, later\n.equ later, 9')).toBe(
      'addi x5, x0, 1; addi x5, x0, 2; addi x5, x0, 9',
    );
  });

  test('files share only their global labels', () => {
    const main = { name: 'a.s', text: 'own: jal f\nj own' };
    expect(listing([main, { name: 'b.s', text: '.globl f\nf:\nown: j own' }])).toBe(
      'jal x1, 0x00400008; jal x0, 0x00400000; jal x0, 0x00400008',
    );
    expect(assemble([main, { name: 'b.s', text: 'f: ret' }]).diagnostics).toMatchObject([
      { code: 'private-symbol', file: 'a.s', owner: 'b.s' },
    ]);
  });

  test('execution starts at the first instruction unless an entry is named', () => {
    const source = '.globl main\nf: ret\nmain: nop';
    expect([programOf(source).entry, programOf(source, { entry: 'main' }).entry]).toEqual([
      0x00400000, 0x00400004,
    ]);
    expect(assemble(source, { entry: 'mian' }).diagnostics).toMatchObject([
      { code: 'unknown-entry', suggestion: 'main' },
    ]);
  });
});

describe('macros and includes', () => {
  test('each call has its own labels, and macros may differ in their number of arguments', () => {
    const macros = '.macro spin (%r)\ntop: bnez %r, top\n.end_macro\n.macro spin\nspin($9)\n.end_macro\n';
    expect(listing(`${macros}spin $8\nspin`)).toBe('bne $8, $0, 0x00400000; bne $9, $0, 0x00400004');
  });

  test('.eqv stands for any text', () => {
    expect(listing('.eqv COUNTER $8\n.eqv CLEAR li COUNTER, 0\nCLEAR')).toBe('addiu $8, $0, 0');
  });

  test("the GNU assembler's macros, repetitions and conditions work", () => {
    const source =
      '.macro bump r, by=1\n.if \\by > 1\nat\\@: addi \\r, \\r, \\by\n.else\nnop\n.endif\n.endm\n.rept 2\nbump x5, 3\n.endr\n.irp r, x6\nbump \\r\n.endr';
    expect(listing(source)).toBe('addi x5, x5, 3; addi x5, x5, 3; nop');
  });

  test('every word knows the statement that it came from', () => {
    const [{ origins }] = programOf(
      '.macro two\nnop\n.end_macro\nx:  add\tx1,  x2, x3 # sum\nli x5, 5000\n two',
    ).text;
    expect(origins.map(({ line, column, text, whole }) => [line, column, text, whole])).toEqual([
      [4, 5, 'add x1, x2, x3', true],
      [5, 1, 'li x5, 5000', false],
      [5, 1, 'li x5, 5000', false],
      [6, 2, 'two', false],
    ]);
  });

  test('.include reaches only what the caller resolves', () => {
    const source = '.include "n.s"\nli x5, N';
    expect(listing(source, { include: (name) => ({ name, text: '.eqv N 3' }) })).toBe('addi x5, x0, 3');
    expect(codesOf(assemble(source))[0]).toBe('include-refused');
    expect(codesOf(assemble(source, { include: () => undefined }))[0]).toBe('include-missing');
    expect(
      codesOf(assemble('.include "n.s"', { include: (name) => ({ name, text: '.include "n.s"' }) })),
    ).toEqual(['include-cycle']);
  });
});
