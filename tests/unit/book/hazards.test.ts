import { describe, expect, test } from 'vitest';
import { cyclesWhen, examplesOf } from '../../support/chapter.ts';

describe.for(['mips', 'riscv'])('what the chapter on hazards says of its examples, in %s', (family) => {
  const run = examplesOf('hazards', family);

  test('distances 1, 2 and 3 stall 2, 1 and 0, and one more with a read-first register file', () => {
    const stalls = (registerFile) =>
      [1, 2, 3].map((distance) => run(`distance-${distance}`, { preset: 'bubble', registerFile }).lost.data);
    expect(stalls('write-first')).toEqual([2, 1, 0]);
    expect(stalls('read-first')).toEqual([3, 2, 1]);
  });

  test('a shared port blocks the fetch of cycle 4, and a store after the load blocks the next', () => {
    const blocked = (edit) =>
      cyclesWhen(
        run('one-port', { preset: 'bubble', memory: 'unified' }, edit),
        (wires) => wires.fetchBlocked,
      );
    expect(blocked(undefined)).toEqual([4]);
    expect(blocked(['addi $t1, $zero, 1', 'sw $zero, 4($s0)'])).toEqual([4, 5]);
  });

  test('with no interlock, the first two copies are stale', () => {
    expect(['t1', 't2', 't3', 't4'].map(run('stale', 'ideal').register)).toEqual([1, 1, 50, 50]);
  });

  test('three nops repair the program', () => {
    expect(['unpadded', 'padded'].map((name) => run(name, 'ideal').register('t3'))).toEqual([0, 20]);
  });

  test('the interlock holds in the cycles that the text names', () => {
    const stalled = (name) => cyclesWhen(run(name, 'bubble'), (wires) => wires.stall);
    expect(stalled('distance-1')).toEqual([3, 4]);
    expect(stalled('overlap')).toEqual([4, 5, 8]);
  });
});
