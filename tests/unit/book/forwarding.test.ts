import { describe, expect, test } from 'vitest';
import { bypasses, cyclesWhen, examplesOf } from '../../support/chapter.ts';

describe.for(['mips', 'riscv'])('what the chapter on forwarding says of its examples, in %s', (family) => {
  const run = examplesOf('forwarding', family);

  test('two sums that share a loaded operand take 13 cycles, and 11 once reordered', () => {
    const runs = ['two-sums', 'two-sums-scheduled'].map((name) => run(name));
    expect(runs.map(({ instructions, cycles, words }) => [instructions, cycles, words(0x10c, 2)])).toEqual([
      [7, 13, [7, 8]],
      [7, 11, [7, 8]],
    ]);
  });

  test('the chain meets conditions 1a, 2b and 1b in cycles 4, 5 and 6', () => {
    expect(bypasses(run('chain'))).toEqual(['4 EX/MEM EX.a', '5 MEM/WB EX.b', '6 EX/MEM EX.b']);
  });

  test('a store and register 0 forward nothing, but another register does', () => {
    expect(bypasses(run('guards'))).toEqual([]);
    expect(bypasses(run('guards', {}, ['$zero', '$t3']))).toEqual(['6 EX/MEM EX.a']);
  });

  test('a store takes the forwarded sum as its data while the ALU takes the offset', () => {
    const { execute, forwardB } = run('store').records()[3].datapath.wires;
    expect([forwardB, execute.b, execute.aluB]).toEqual([0b10, 42, 8]);
  });

  test('a load-use pair stalls in cycle 3, and both operands come from MEM/WB in cycle 5', () => {
    expect(cyclesWhen(run('load-use'), (wires) => wires.stall)).toEqual([3]);
    expect(bypasses(run('load-use')).slice(0, 2)).toEqual(['5 MEM/WB EX.a', '5 MEM/WB EX.b']);
  });

  test('the bypass to a store serves its data but not its base', () => {
    const stalls = (edit) => run('copy', { storeForwarding: true }, edit).lost.data;
    expect(stalls(undefined)).toBe(0);
    expect(stalls(['sw   $t0, 0($s1)', 'sb $s1, 0($t0)'])).toBe(1);
  });

  test.for([
    ['addi $t0, $s1, 1', [2, 0, 1, 0]],
    ['addi $t0, $s1, 1\nnop', [1, 1, 0, 0]],
    ['lw $t0, 0($s0)', [2, 2, 1, 1]],
    ['lw $t0, 0($s0)\nnop', [1, 1, 0, 0]],
  ])('the table of partial forwarding is right for a use after %j', ([writer, row]) => {
    const stalls = (forwarding) => run('store', { forwarding }, ['add  $t0, $s1, $s2', writer]).lost.data;
    expect(['none', 'ex-mem', 'mem-wb', 'full'].map(stalls)).toEqual(row);
  });
});
