import { describe, expect, test } from 'vitest';
import { findRegister } from '../../../sim-core/isa/lookup/registers.ts';
import { runExample } from '../../../src/book/example.ts';

describe.for(['mips', 'riscv'] as const)('what chapter 2 says of its examples, in %s', (set) => {
  const runOf = (name) => runExample('test', { program: `pipelining/${name}`, machine: 'ideal' }, set).run;
  const datapathAt = (name, cycle) => runOf(name).records(cycle, cycle)[0].datapath;

  test('n instructions take n + 4 cycles', () => {
    const results = ['one-load', 'destination', 'overlap', 'copy'].map((name) => runOf(name).result());
    expect(results.map(({ instructions }) => instructions)).toEqual([1, 4, 5, 16]);
    expect(results.map(({ cycles }) => cycles)).toEqual([5, 8, 9, 20]);
  });

  test('the copy is right with no interlock', () => {
    expect([...runOf('copy').wordsAt(20, 0x200, 8)]).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  });

  test("the load's values move through the pipeline registers", () => {
    expect(datapathAt('one-load', 3).latches.idEx).toMatchObject({ a: 256, imm: 8 });
    expect(datapathAt('one-load', 4).latches.exMem.aluResult).toBe(264);
    expect(datapathAt('one-load', 5).latches.memWb).toMatchObject({
      memoryData: 30,
      dest: findRegister(set === 'mips' ? 'mips32' : 'rv32', 't0'),
    });
  });

  test("in cycle 5 the store's MemWrite is still in ID/EX", () => {
    const { idEx, exMem, memWb } = datapathAt('overlap', 5).latches;
    expect([idEx.control.memWrite, exMem.control.memWrite, memWb.control.regWrite]).toEqual([1, 0, 1]);
  });
});
