import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readSetupComments } from '../../../sim-core/run/setup-comments.ts';
import { finish } from '../../support/engine.ts';

const read = (name, family) => readFileSync(`content/programs/${name}.${family}.s`, 'utf8');
const run = (source, machine = {}, more = {}) =>
  finish(source, machine, { ...readSetupComments(source).setup, ...more });
const taken = (done) => done.events('exception-taken').map(({ cycle, epc }) => [cycle, epc]);

describe.each(['mips', 'riscv'])('the exceptions chapter in %s', (family) => {
  const example = (name) => read(`exceptions/${name}`, family);

  test('only the instruction before the misaligned load takes effect', () => {
    const done = run(example('misaligned'));
    expect([...['t0', 't1', 't2', 't3'].map(done.register), ...done.words(0x200, 1)]).toEqual([
      0, 7, 0, 0, 0,
    ]);
  });

  test('a repaired load runs again, and faults for ever if the handler repairs nothing', () => {
    expect(['t0', 's0'].map(run(example('page')).register)).toEqual([42, 0x2004]);
    expect(run(example('page').replace(/^ +sw .*$/m, ''), {}, { maxCycles: 500 }).stop).toBe('limit');
  });

  test('the younger fault is noted first and taken second', () => {
    const done = run(example('two-faults'));
    expect(done.events('fault-noted').slice(0, 2)).toMatchObject([
      { cycle: 3, fault: 'undefined-instruction' },
      { cycle: 4, fault: 'load-misaligned' },
    ]);
    expect(taken(done)).toEqual([
      [5, 0x400000],
      [16, 0x400004],
    ]);
  });

  test('a branch over the undefined word raises nothing', () => {
    const source = example('two-faults').replace(/lw .*/, 'b on').replace('addi', 'on: addi');
    expect(run(source)).toMatchObject({ stop: 'end', exceptions: 0 });
  });

  test('an interrupt resumes past bubbles, and leaves the result alone in any cycle', () => {
    const at = (cycle) => run(example('resume'), { exceptionStage: 'EX' }, { interrupts: [{ cycle }] });
    expect([4, 7].flatMap((cycle) => taken(at(cycle)))).toEqual([
      [4, 0x400004],
      [7, 0x400014],
    ]);
    for (let cycle = 1; cycle <= 11; cycle++) expect(at(cycle).words(0x104, 1)).toEqual([42]);
  });

  test('presses in cycles 10, 30 and 50 finish 1, 3, 2 on one level, and 3, 2, 1 when nested', () => {
    const interrupts = [10, 30, 50].map((cycle, i) => ({ cycle, line: i + 1 }));
    const order = (nesting) =>
      run(read('boards/nested-interrupts', family), { platform: 'lab', nesting }, { interrupts }).register(
        's0',
      );
    expect([false, true].map(order)).toEqual([0x132, 0x321]);
  });

  test('the timer interrupts every 60 cycles', () => {
    const cycles = taken(run(read('boards/timed-sort', family), 'timer-board')).map(([cycle]) => cycle);
    expect(cycles.slice(1).map((cycle, i) => cycle - cycles[i])).toEqual(Array(11).fill(60));
  });
});

test('the chapter’s fault in a delay slot saves the branch and sets BD', () => {
  const done = run(read('exceptions/slot', 'mips'), 'delay-slot');
  expect(done.events('exception-taken')).toMatchObject([{ epc: 0x400000, cause: 0x80000008 }]);
  expect(['t1', 't2'].map(done.register)).toEqual([84, 0]);
});
