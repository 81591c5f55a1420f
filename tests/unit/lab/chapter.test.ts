// What chapter 11 says that each bug does to its example, which no cell on the page can show.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { findRegister } from '../../../sim-core/isa/lookup/registers.ts';
import { faultyTap } from '../../../src/lab/diagnosis/bug-search.ts';
import { bugsOf } from '../../../src/lab/faults/bugs.ts';
import { referenceOf, reportOf, traceOf } from '../../support/lab.ts';

const bypass = (from, operand) => ({ code: 'missing-bypass', from, operand });

describe.each([
  ['mips', 'mips32'],
  ['riscv', 'rv32'],
])('%s', (set, isa) => {
  const example = (name) =>
    referenceOf(
      readFileSync(`content/programs/testing/${name}.${set}.s`, 'utf8'),
      { platform: 'lab' },
      { isa },
    );

  test.each([
    ['stale', bypass('EX/MEM', 'b'), { t2: 6 }],
    ['bypasses', bypass('EX/MEM', 'a'), { t1: 2 }],
    ['bypasses', bypass('MEM/WB', 'a'), { t1: 3, t2: -3 }],
    ['bypasses', bypass('EX/MEM', 'b'), { t1: 3, t2: 1 }],
    ['bypasses', bypass('MEM/WB', 'b'), { t2: -2, t3: 1 }],
    ['bypasses', { code: 'register-file' }, { t2: -2, t3: 3 }],
    ['wrong-source', { code: 'priority' }, { t1: 2 }],
    ['wrong-source', { code: 'zero-forwarded' }, { t2: 14 }],
    ['wrong-source', { code: 'no-write-check' }, { t3: 12 }],
    ['second-operand', { code: 'store-data' }, { t1: 0 }],
    ['load-use', { code: 'no-load-use-stall', gets: 'address', operand: 'both' }, { t1: 9 }],
    ['load-use', { code: 'no-bubble' }, { t1: 10 }],
    ['load-use', { code: 'if-id-not-held' }, { t1: 40 }],
    ['load-use', { code: 'pc-not-held' }, { t2: 0 }],
    ['flush', { code: 'no-flush', kept: 'oldest' }, { t0: 1, t1: 0 }],
    ['flush', { code: 'no-flush', kept: 'youngest' }, { t0: 0, t1: 1 }],
    ['flush', { code: 'target-off', by: 4 }, { t3: 0, t4: 1 }],
    ['flush', { code: 'target-off', by: -4 }, { t2: 1 }],
  ])('%s with %o leaves %o', (name, bug, registers) => {
    const { processor } = faultyTap(example(name), bug);
    processor.run(30);
    for (const [register, value] of Object.entries(registers))
      expect(processor.core.registers[findRegister(isa, register)]).toBe(value);
  });

  test("the lab page's example shows every kind of bug that the page offers, and each is named", () => {
    const tour = example('tour');
    const offered = bugsOf(tour.description.machine).filter(
      (bug, i, all) => all.findIndex(({ code }) => code === bug.code) === i,
    );
    const named = offered.map(
      (bug) => reportOf(tour, traceOf(tour, 'csv', faultyTap(tour, bug))).difference?.cause?.bug,
    );
    expect(named).toEqual(offered);
  });
});
