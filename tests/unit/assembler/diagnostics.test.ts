import { describe, expect, test } from 'vitest';
import { assemble } from '../../../sim-core/assembler/assemble.ts';
import { nearest } from '../../../sim-core/assembler/diagnostics/nearest.ts';
import { describeDiagnostic } from '../../../src/locales/describe/diagnostic.ts';

describe('an error gives its column, its cause and a fix', () => {
  test.each([
    ['ori x10, x10, 0xf00', 15, { code: 'out-of-range', min: -2048, max: 2047, hint: -256 }, '-256'],
    ['addi x5, x5, 0/0', 15, { code: 'division-by-zero' }, 'divisor'],
    ['adid x5, x5, 1', 1, { code: 'unknown-instruction' }, '"addi"'],
    ['add $t0, $tl, $t2', 10, { code: 'unknown-register' }, '"$t1"'],
    ['add $t0, $t1, $t10', 15, { code: 'unknown-register' }, '"$t0"'],
    ['lw x5, 0(x32)', 10, { code: 'unknown-register' }, '"x32"'],
    ['add x5, x6, $t0', 13, { code: 'foreign-register' }, 'MIPS'],
    ['move x5, x6', 1, { code: 'foreign-instruction' }, '"mv"'],
    ['loop: j lopo', 9, { code: 'undefined-symbol' }, '"loop"'],
    ['loop add x5, x5, x5', 1, { code: 'missing-colon' }, '"loop:"'],
    ['addi t0, t1, t2', 14, { code: 'wrong-operands' }, '"add"'],
    ['lw x5', 1, { code: 'wrong-operands' }, 'lw t0, 4(t1)'],
    ['lw x5, 4(x6', 9, { code: 'unclosed' }, ')'],
    ['sll $t0, $t0, 32', 15, { code: 'out-of-range', max: 31 }, '0 to 31'],
    ['li x5, 0x100000000', 8, { code: 'out-of-range' }, '4294967295'],
    ['li x5, 1.5', 8, { code: 'not-integer' }, '.float'],
    ['li x5, 12ab', 8, { code: 'bad-number' }, '0x2a'],
    ['add.d $f0, $f1, $f2', 12, { code: 'odd-register' }, 'even'],
    ['csrr x5, mcuase', 10, { code: 'unknown-name' }, 'mcause'],
    ['.insn r 0x33, 0, 0, a0, a1, a2', 1, { code: 'unsupported' }, '".insn" is not supported'],
    ['x: beql $t0, $0, x', 4, { code: 'unsupported' }, '"beql" is not supported'],
    ['cfc1 $t0, $31', 1, { code: 'unsupported' }, '"cfc1" is not supported'],
    ['amoadd.w a0, a1, (a2)', 1, { code: 'unsupported' }, '"amoadd.w" is not supported'],
    ['.data\nword 1', 1, { code: 'unknown-instruction' }, '".word"'],
    ['.data\nadd x5, x5, x5', 1, { code: 'instruction-in-data' }, '.text'],
    ['.data\n.asciiz "open', 9, { code: 'unclosed' }, '"'],
    ['.data\nx: .word 0\n.text\nbeqz x5, x', 10, { code: 'target-too-far' }, '0x10010000'],
    ['x: nop\nx: nop', 1, { code: 'duplicate-symbol' }, 'line 1'],
    ['.equ n, n + 1\nli x5, n', 9, { code: 'circular-symbol' }, 'itself'],
    ['.macro m (%a)\n.end_macro\nm (1, 2)', 1, { code: 'macro-arguments' }, 'must be 1, not 2'],
    ['.macro m\nnop', 1, { code: 'unclosed' }, '.end_macro'],
    ['nop `', 5, { code: 'unexpected-character' }, 'U+0060'],
  ])('%s', (source, column, facts, phrase) => {
    const { ok, diagnostics } = assemble(source);
    expect(ok).toBe(false);
    expect(diagnostics).toMatchObject([{ severity: 'error', column, ...facts }]);
    expect(describeDiagnostic(diagnostics[0], 'en')).toContain(phrase);
    expect(describeDiagnostic(diagnostics[0], 'zh-cn')).toMatch(/\p{Script=Han}/u);
  });

  test('all errors come together, in the order of the lines', () => {
    const { diagnostics } = assemble('j nowhere\nfoo x1\nnop\naddi x1, x1, 5000');
    expect(diagnostics.map(({ line }) => line)).toEqual([1, 2, 4]);
  });
});

test.each([
  ['li a0, 1; li a1, 2', 'commented-instruction'],
  ['.asciiz "x"\nsyscall', 'data-in-text'],
  ['nop\n.data\n.byte 256', 'truncated'],
  ['f: jr $ra\n.globl main\nmain: jal f', 'start-not-entry'],
  ['f: ret\n_start: call f', 'start-not-entry'],
  ['# nothing', 'no-instructions'],
  ['.set noreorder\njr $ra\nli $v0, 1', 'slots-ignored'],
])('%s assembles with a warning', (source, code) => {
  expect(assemble(source)).toMatchObject({ ok: true, diagnostics: [{ severity: 'warning', code }] });
});

test.each(['j main\nf: jr $ra\nmain: jal f', 'li $sp, 64\nmain: jal f\nf: jr $ra'])(
  '%j reaches main, and needs no warning',
  (source) => expect(assemble(source).diagnostics).toEqual([]),
);

test('an unknown directive is left out with a warning, as in MARS and RARS', () => {
  const { program, diagnostics } = assemble('.data\nx: .wrod 1\n.word 2\n.text\nnop');
  expect([...program.data[0].bytes]).toEqual([2, 0, 0, 0]);
  expect(diagnostics).toMatchObject([{ severity: 'warning', line: 2, column: 4, suggestion: '.word' }]);
});

test('a strict caller, which would hide that warning, gets an error', () => {
  expect(assemble('.wrod 1\nnop', { strict: true })).toMatchObject({
    ok: false,
    diagnostics: [{ severity: 'error', code: 'unknown-directive' }],
  });
});

describe('past a limit, assembly stops and names it', () => {
  const doubling = Array.from({ length: 40 }, (_, i) => `.eqv A${i + 1} A${i} A${i}`).join('\n');
  const chain = Array.from({ length: 40 }, (_, i) => `.equ a${i}, a${i + 1}`).join('\n');
  test.each([
    ['source', ' '.repeat(8_000_001)],
    ['memory', '.data\n.space 2000000000'],
    ['memory', '.data\n.word 1 : 2000000000'],
    ['macro-depth', '.macro m\nm\n.end_macro\nm'],
    ['expansion', '.rept 4000000000\n.endr'],
    ['expansion', doubling],
    ['symbol-depth', `${chain}\n.word a0`],
    ['expression', `li x5, ${'('.repeat(100_000)}`],
    ['errors', 'x y\n'.repeat(1000)],
  ])('%s', (limit, source) => {
    expect(assemble(source).diagnostics.filter(({ code }) => code === 'limit')).toMatchObject([{ limit }]);
  });

  test('include-depth', () => {
    const include = (_, from) => ({ name: `${from}+`, text: '.include "more"' });
    expect(assemble('.include "more"', { include }).diagnostics).toMatchObject([{ limit: 'include-depth' }]);
  });
});

test('the nearest name is offered only when it is close', () => {
  const keys = ['forwarding', 'predictor', 'delaySlot'];
  expect(['fowarding', 'DELAYSLOT', 'colour'].map((name) => nearest(name, keys))).toEqual([
    'forwarding',
    'delaySlot',
    undefined,
  ]);
});
