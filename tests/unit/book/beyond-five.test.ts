import { describe, expect, test } from 'vitest';
import { diagramOf } from '../../../sim-core/analysis/diagram.ts';
import { examplesOf } from '../../support/chapter.ts';

/** The cycle in which each instruction first takes a step. */
const cyclesOf = (run, step) =>
  diagramOf(run.records()).rows.map(({ cells }) => cells.find(({ label }) => label === step)?.cycle);

describe.each(['mips', 'riscv'])('the chapter on multi-cycle units, in %s', (family) => {
  const example = examplesOf('multi-unit', family);
  const f = family === 'mips' ? '$f' : 'ft';
  const run = (name, settings = {}, edit = undefined) =>
    example(name, { preset: 'multi-unit', ...settings }, edit);

  test('independent instructions complete out of order', () => {
    expect(cyclesOf(run('overlap'), 'WB')).toEqual([11, 9, 7, 8]);
  });

  test('a chain stalls for 1, 6 and 3 cycles, and with quick units only for its load', () => {
    expect(run('chain').lost.data).toBe(10);
    expect(run('chain', { floatAddLatency: 1, floatMultiplyLatency: 1 }).lost.data).toBe(1);
  });

  test('pipelining the divider does nothing for dependent divisions', () => {
    const cycles = (dividePipelined) =>
      run('divider', { divideLatency: 6, dividePipelined }, [`${f}3, ${f}4`, `${f}3, ${f}0`]).cycles;
    expect([cycles(false), cycles(true)]).toEqual([16, 16]);
  });

  test("the collision on the result bus moves with the adder's latency", () => {
    expect([3, 4, 5].map((floatAddLatency) => cyclesOf(run('bus', { floatAddLatency }), 'WB'))).toEqual([
      [7, 6, 8, 9],
      [8, 6, 7, 9],
      [9, 6, 7, 8],
    ]);
  });

  test('the WAW stalls go with the shared name', () => {
    expect(cyclesOf(run('waw'), 'WB')[1]).toBe(12);
    expect(cyclesOf(run('waw', {}, [`${f}0, 0`, `${f}3, 0`]), 'WB')[1]).toBe(6);
  });

  test('an instruction that wrote before the fault is not drawn as squashed', () => {
    const { squashed, cells } = diagramOf(run('imprecise', { memoryLatency: 4 }).records()).rows[1];
    expect(squashed).toBeFalsy();
    expect(cells.map(({ label }) => label).join(' ')).toBe('IF ID EX MEM WB');
  });

  test('the pointer has moved at the page fault, unless results are written in order', () => {
    const pointer = (completion) => run('imprecise', { memoryLatency: 4, completion }).register('s0');
    expect([pointer('out-of-order'), pointer('in-order')]).toEqual([0x2004, 0x2000]);
  });
});

describe.each(['mips', 'riscv'])('the chapter on multiple issue, in %s', (family) => {
  const example = examplesOf('multiple-issue', family);
  const NARROW = { preset: 'out-of-order', issueWidth: 1, multiplyLatency: 6 };

  test.each([
    ['loop', 8, 5, 5],
    ['scheduled', 8, 5, 4],
    ['unrolled', 2, 14, 8],
  ])('%s makes %i passes of %i instructions, in %i cycles each', (name, passes, instructions, cycles) => {
    const run = example(name, { preset: 'dual-issue', predictor: 'taken', targetFrom: 'ideal' });
    expect([run.instructions, run.cycles]).toEqual([passes * instructions, passes * cycles + 4]);
    expect(run.words(0x100, 8)).toEqual([101, 102, 103, 104, 105, 106, 107, 108]);
  });

  test('instructions execute as their operands arrive, and commit in order', () => {
    const run = example('overtake', NARROW);
    expect(cyclesOf(run, 'EX').slice(1)).toEqual([10, 5, 7]);
    expect(cyclesOf(run, 'CM')).toEqual([10, 12, 13, 14]);
  });

  test('a wrong guess leaves nothing in the registers or in memory', () => {
    const run = example('guess', NARROW);
    expect([run.register('t1'), run.register('t2'), ...run.words(0x100, 1)]).toEqual([5, 6, 0]);
  });
});
