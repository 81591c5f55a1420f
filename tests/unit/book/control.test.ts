import { describe, expect, test } from 'vitest';
import { bypasses, cyclesWhen, examplesOf } from '../../support/chapter.ts';

const flushes = (wires) => wires.flush.length > 0;

describe.for(['mips', 'riscv'])('what the chapter on control says of its examples, in %s', (family) => {
  const run = examplesOf('control', family);

  test('a taken branch costs 1, 2, 3 or 4 cycles, and its wrong path writes nothing', () => {
    const runs = ['ID', 'EX', 'MEM', 'WB'].map((branchStage) => run('skip', { branchStage }));
    expect(runs.map(({ lost }) => lost.control)).toEqual([1, 2, 3, 4]);
    for (const { register } of runs)
      expect(['t0', 't1', 't2', 't3', 't4'].map(register)).toEqual([0, 0, 0, 0, 5]);
  });

  test('a branch in ID stalls 1 after an ALU result, 2 after a load and 1 after a load two back', () => {
    const stalls = (machine) =>
      ['after-alu', 'after-load', 'after-load-gap'].map((name) => run(name, machine).lost.data);
    expect(stalls({ branchStage: 'ID' })).toEqual([1, 2, 1]);
    expect(stalls({ branchStage: 'ID', forwarding: 'decode' })).toEqual([0, 1, 0]);
  });

  test('a stalled branch flushes only once it has its operand', () => {
    const [alu, load] = ['after-alu', 'after-load'].map((name) => run(name, { branchStage: 'ID' }));
    expect(bypasses(alu)).toEqual(['4 EX/MEM ID.a']);
    expect([cyclesWhen(alu, flushes), cyclesWhen(load, flushes)]).toEqual([[4], [5]]);
  });

  test('the flush of cycle 4 wins over the load-use stall on the wrong path', () => {
    const result = run('wrong-path', { branchStage: 'MEM' });
    expect(cyclesWhen(result, flushes)).toEqual([4]);
    expect([result.lost.data, result.lost.control]).toEqual([0, 3]);
  });

  test.for(['max-branch', 'max-select'])('%s stores the larger number, whichever it is', (name) => {
    expect(run(name).words(0x100, 1)).toEqual([8]);
    expect(run(name, {}, ['$s1 = 3', '$s1 = 20']).words(0x100, 1)).toEqual([20]);
  });
});

test('filling the delay slot keeps the sum and saves a cycle on each of three passes', () => {
  const runs = ['slot-empty', 'slot-filled'].map((name) => examplesOf('control', 'mips')(name, 'delay-slot'));
  expect(runs.map(({ register, cycles }) => [register('t1'), cycles])).toEqual([
    [60, 20],
    [60, 17],
  ]);
});
