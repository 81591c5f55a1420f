import { expect, test } from 'vitest';
import { unroll } from '../../../sim-core/analysis/unroll.ts';
import { DEFAULT_MACHINE } from '../../../sim-core/machines/settings.ts';
import { judgeUnrolling } from '../../../src/notebook/views/same-results.ts';
import { start } from '../../support/engine.ts';

const unrolled = (source, factor, rename = true) => unroll(source, start(source).program, factor, rename);
const setup = { registers: { s1: 48, s2: 5 }, memory: { 0: [9, 8, 7, 6, 5, 4, 3, 2, 1, 10, 11, 12, 13] } };
const judged = (...sources) =>
  judgeUnrolling(
    ...sources.map((source) => ({ program: start(source).program, setup, machine: DEFAULT_MACHINE })),
  );
const ADD =
  'top: lw t0, 0(s1)\n  addi s1, s1, -4\n  add t0, t0, s2\n  sw t0, 4(s1)\n  bne s1, zero, top\nnop';

test('copies get their own temporaries and offsets, and share one step and one branch', () => {
  expect(unrolled(ADD, 2).source.split('\n').map((line) => line.trim())).toEqual([
    'top:', 'lw t1, 0(s1)', 'add t1, t1, s2', 'sw t1, 0(s1)', 'lw t0, -4(s1)', 'add t0, t0, s2', 'sw t0, -4(s1)', 'addi s1, s1, -8', 'bne s1, zero, top', 'nop',
  ]); // prettier-ignore
});

test.each([
  ['a pointer', ADD],
  [
    'a sum that passes from one pass to the next',
    'top:\nlw $t0, 0($s1)\naddu $s2, $s2, $t0\naddiu $s1, $s1, -4\nbne $s1, $0, top',
  ],
  ['a counter that the body reads', 'top: add t0, s1, s1\nsw t0, 0(s1)\naddi s1, s1, -4\nbnez s1, top'],
  [
    'floating-point pairs',
    'top: ldc1 $f0, 0($s1)\nadd.d $f2, $f0, $f0\nsdc1 $f2, 0($s1)\naddi $s1, $s1, -8\nbne $s1, $0, top',
  ],
])('a loop with %s is proved to keep its results', (_, source) => {
  for (const factor of [2, 3])
    for (const rename of [true, false])
      expect(judged(source, unrolled(source, factor, rename).source)).toEqual({
        status: 'same',
        passes: factor,
      });
});

test('a factor that does not divide the passes, or a wrong schedule, is noticed', () => {
  expect(judged(ADD, unrolled(ADD, 8).source)).toEqual({ status: 'ends-otherwise' });
  expect(judged(ADD, ADD.replace('4(s1)', '0(s1)')).example()).toEqual({
    start: [
      ['s1', '4'],
      ['mem[0x4]', '1'],
    ],
    input: [],
    outcome: { code: 'value', name: 'mem[0x0]', expected: '0', found: '1' },
  });
});

test('a schedule that is right only for the values at hand is refuted', () => {
  expect(judged(ADD, ADD.replace('add t0, t0, s2', 'addi t0, t0, 5')).example().outcome).toMatchObject({
    expected: '0',
    found: '5',
  });
  const copy = 'top: lw t0, 0(s1)\nsw t0, 255(s2)\naddi s2, s2, 4\naddi s1, s1, -4\nbnez s1, top';
  const early =
    'top: lw t0, 0(s1)\nlw t1, -4(s1)\nsw t0, 255(s2)\nsw t1, 259(s2)\naddi s2, s2, 8\naddi s1, s1, -8\nbnez s1, top';
  expect(judged(copy, early).status).toBe('different');
});

test('a claim is never one that leaves out the program’s own run', () => {
  const nested = (step) =>
    `li s3, 2\nouter: li s1, 12\ntop: ${step}\nbgtz s1, top\naddi s3, s3, -1\nbnez s3, outer`;
  const pass = 'lw t0, 0(s1)\naddi t0, t0, 1\nsw t0, 0(s1)\naddi s1, s1, -4';
  for (const rewritten of ['nop', nested(`${pass}\n${pass}`)])
    expect(judged(nested(pass), rewritten)).toMatchObject({ status: 'different', passes: 1 });
  expect(judged(nested(pass), unrolled(nested(pass), 3).source)).toEqual({ status: 'same', passes: 3 });
});

test('eight copies of a loop over three arrays are proved', () => {
  const loop =
    'li a3, 16\ntop: lw t0, 0(a0)\nlw t1, 0(a1)\nadd t0, t0, t1\nsw t0, 0(a2)\naddi a0, a0, 4\naddi a1, a1, 4\naddi a2, a2, 4\naddi a3, a3, -1\nbnez a3, top';
  expect(judged(loop, unrolled(loop, 8).source)).toEqual({ status: 'same', passes: 8 });
});

test('any copy may keep the original temporaries, in floating point too', () => {
  const loop = 'top: fld f1, 0(s1)\nfmul.d f3, f1, f9\nfsd f3, 0(s1)\naddi s1, s1, -8\nbnez s1, top';
  const copies = [
    [1, 3, 0],
    [5, 6, -8],
    [7, 8, -16],
  ];
  const scheduled = [
    ...copies.map(([a, , at]) => `fld f${a}, ${at}(s1)`),
    ...copies.map(([a, b]) => `fmul.d f${b}, f${a}, f9`),
    'addi s1, s1, -24',
    ...copies.map(([, b, at]) => `fsd f${b}, ${at + 24}(s1)`),
  ];
  expect(judged(loop, `top: ${scheduled.join('\n')}\nbnez s1, top`)).toEqual({ status: 'same', passes: 3 });
});

test('nothing is claimed of a program whose data has been edited, or of an original that never ends', () => {
  expect(judged(`.data\n.word 1\n.text\n${ADD}`, `.data\n.word 2\n.text\n${ADD}`)).toEqual({
    status: 'other-start',
  });
  const endless = 'top: addi t0, t0, 2\nbnez t0, top';
  expect(judged(endless, endless)).toEqual({ status: 'unfinished' });
});

test.each([
  ['no-loop', 'add t0, t0, t0'],
  ['no-loop', 'top: beqz t1, out\naddi t0, t0, -1\nbnez t0, top\nout: nop'],
  ['not-plain', 'top: li t1, 0x12345\naddi t0, t0, -1\nbnez t0, top'],
  ['no-counter', 'top: lw t0, 0(t0)\nbnez t0, top'],
  ['offset-too-large', 'top: sw t1, 0(t0)\naddi t0, t0, -1024\nbnez t0, top'],
])('%s is refused', (problem, source) => {
  expect(unrolled(source, 4)).toEqual({ ok: false, problem });
});
