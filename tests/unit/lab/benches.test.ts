// What the habits of a test bench do to its log.
import { expect, test } from 'vitest';
import { describeVerdict } from '../../../src/lab/describe-report.ts';
import { faultyTap } from '../../../src/lab/diagnosis/bug-search.ts';
import { referenceOf, reportOf, traceOf } from '../../support/lab.ts';

const stalling = referenceOf('lw t0, 0(zero)\nadd t1, t0, t0\naddi t2, t1, 3', { platform: 'lab' });
/** Cycle 4 is the stall. Nothing changes in it, so `$monitor` prints nothing. */
const MONITORED = [
  [1, 0x00, 0, 0, 0],
  [2, 0x04, 0, 0, 0],
  [3, 0x08, 0, 0, 0],
  [5, 0x0c, 1, 5, 0],
  [6, 0x10, 0, 5, 0],
  [7, 0x14, 1, 6, 0],
  [8, 0x18, 1, 7, 3],
];
const monitor = (stamp) =>
  MONITORED.map(
    ([cycle, pc, write, rd, result]) =>
      `${stamp(cycle)} PC=0x${pc.toString(16)} RegWrite=${write} rd=${rd} result=${result}\n`,
  ).join('');

test.each([
  ['plain', (cycle) => `time=${cycle * 10_000}`],
  ['with a unit', (cycle) => `t=${cycle * 10}ns`],
  ['beyond 32 bits', (cycle) => `time=${cycle * 10 ** 9}`],
])('a time, %s, shows the cycle that $monitor left out', (_, stamp) => {
  const { verdict, notes } = reportOf(stalling, `${monitor(stamp)}$finish called at time : 90 ns\n`);
  expect(verdict).toBe('match');
  expect(notes.map(({ code }) => code)).toEqual(['skipped-lines', 'missing-cycles']);
});

test('with no time, a stall that $monitor left out is not blamed on the CPU', () => {
  const reference = referenceOf(`lw t0, 0(zero)\nadd t1, t0, t0\naddi t2, t1, 3\nnop\nnop\nnop`, {
    platform: 'lab',
  });
  expect(
    reportOf(
      reference,
      monitor(() => ''),
    ).difference.cause,
  ).toEqual({ code: 'unlogged-cycle' });
});

test('one bug accounts for the whole log, however long the bench runs on in the last loop', () => {
  const reference = referenceOf('addi t0, zero, 5\nadd t1, t0, t0\nend: j end', { platform: 'lab' });
  const bug = { code: 'missing-bypass', from: 'EX/MEM', operand: 'a' };
  const spinning = Array.from({ length: 100 }, () => ',8,,,,,0,,,0,,,0,0,00,00\n').join('');
  const log = traceOf(reference, 'csv', faultyTap(reference, bug)) + spinning;
  expect(reportOf(reference, log).difference.cause).toMatchObject({ bug, whole: true });
});

test("a difference in a waveform is placed in the dump's own unit of time", () => {
  const dump = traceOf(referenceOf('addi t0, zero, 5'), 'vcd').replace('1ns', '100 ps');
  expect(describeVerdict(reportOf(referenceOf('addi t0, zero, 6'), dump), 'en')).toContain(
    'just before time 5000 ps.',
  );
});
