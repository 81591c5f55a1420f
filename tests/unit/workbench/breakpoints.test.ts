import { expect, test } from 'vitest';
import { PRESET_NAMES } from '../../../sim-core/machines/settings.ts';
import { arrivals } from '../../../src/notebook/run/arrivals.ts';
import { answer } from '../../../src/notebook/run/queries.ts';
import { addressMaskOf, sourceLines } from '../../../src/notebook/run/source-lines.ts';
import { addressesAt, afterEdit, findBreak } from '../../../src/workbench/breakpoints.ts';
import { start } from '../../support/engine.ts';

function finished(source, spec = {}) {
  const { program, run } = start(source, spec);
  const mask = addressMaskOf({ program, machine: run.finish().machine });
  return { run, mask, at: (line) => addressesAt(line, sourceLines(program)) };
}

const loop = (passes) => `li $t0, ${passes}
loop: addi $t0, $t0, -1
nop
nop
nop
bne $t0, $zero, loop
nop
# the end
li $t1, 0x12345678`;

test.each(PRESET_NAMES)(
  'on %s, a line is reached as often as it runs, however the run is cut up',
  (preset) => {
    const { run, mask, at } = finished(loop(3).replace('\n', '\nnop\nnop\n'), preset);
    for (const [line, times] of [
      [4, 3],
      [11, 1],
    ]) {
      const whole = arrivals(run, 1, run.cycle, at(line), mask);
      expect(whole).toHaveLength(times);
      expect(
        Array.from({ length: run.cycle }, (_, i) => arrivals(run, i + 1, i + 1, at(line), mask)).flat(),
      ).toEqual(whole);
    }
  },
);

test('a line that faults is reached, and the one after it is not', () => {
  const { run, mask, at } = finished('nop\nlw $t0, 1($gp)\nnop');
  expect(arrivals(run, 1, run.cycle, [...at(2), ...at(3)], mask)).toEqual([2]);
});

test('a comment stands for the next line, and a long expansion for its first word', () => {
  const { at } = finished(loop(1));
  expect([at(8), at(9), at(10)]).toEqual([[0x40001c], [0x40001c], []]);
});

test('a far breakpoint is found from either side', async () => {
  // Pass n starts in cycle 2 + 7(n - 1), and the last one runs on through 6 instructions.
  const { run, mask, at } = finished(loop(1000));
  const ask = (name, args, then) => then(answer(run, name, args));
  const search = { ask, mask, cycles: run.cycle, signal: new AbortController().signal };
  expect(await findBreak({ ...search, addresses: at(9), from: 1, way: 1 })).toBe(7001);
  expect(await findBreak({ ...search, addresses: at(1), from: 7001, way: -1 })).toBe(1);
  expect(await findBreak({ ...search, addresses: at(2), from: 7001, way: -1 })).toBe(6995);
  expect(await findBreak({ ...search, addresses: at(9), from: 7001, way: 1 })).toBeUndefined();
});

test.each([
  ['a line added above', 'new\na\nb\nc', [3]],
  ['a line added below', 'a\nb\nnew\nc', [2]],
  ['the line changed', 'a\nB\nc', [2]],
  ['the line above deleted', 'b\nc', [1]],
  ['the line deleted', 'a\nc', []],
])('a breakpoint follows %s', (_, after, lines) => {
  expect(afterEdit([{ file: 'f', line: 2 }], 'f', 'a\nb\nc', after).map(({ line }) => line)).toEqual(lines);
});
