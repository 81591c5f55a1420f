import { describe, expect, test } from 'vitest';
import { calculate } from '../../../src/book/calculation.ts';
import { runExample } from '../../../src/book/example.ts';

describe.for(['mips', 'riscv'] as const)('what chapter 1 says of its examples, in %s', (set) => {
  const wiresOf = (name) => {
    const { run } = runExample('test', { program: `single-cycle/${name}`, machine: 'single-cycle' }, set);
    return run.records(1, run.cycle).map(({ datapath }) => datapath.wires);
  };

  test('the instruction that is encoded by hand', () => {
    expect(wiresOf('formats')[0].word).toBe({ mips: 0x02324020, riscv: 0x012482b3 }[set]);
  });

  test('an instruction that writes its own source sees the old value', () => {
    expect(wiresOf('r-type')[1].execute).toMatchObject({ a: 22, aluB: 12, aluResult: 10 });
  });

  test('the ALU forms the addresses of the load and the store', () => {
    expect(wiresOf('memory').map(({ execute }) => execute.aluResult)).toEqual([264, 27, 268]);
  });

  test('two branches to one label have different immediates', () => {
    const [first, second] = wiresOf('branch');
    expect([first.decode.imm, second.decode.imm]).toEqual({ mips: [3, 2], riscv: [16, 12] }[set]);
  });

  test('a call returns to the line after it', () => {
    const wires = wiresOf('call');
    expect(wires.map(({ pc }) => pc - 0x400000)).toEqual([0, 8, 12, 4, 16]);
    expect(wires[0].writeBack.value).toBe(0x400004);
  });

  test('with uneven steps the multi-cycle machine is the slower', () => {
    const ratio = { at: 'test', design: 'paths/multi-cycle', over: 'paths/single-cycle', digits: 2 };
    expect(calculate(ratio, set)).toBe('0.76');
  });
});
