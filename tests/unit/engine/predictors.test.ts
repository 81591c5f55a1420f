import { describe, expect, test } from 'vitest';
import { DEFAULT_MACHINE, SETTINGS } from '../../../sim-core/machines/settings.ts';
import { COUNTERS } from '../../../sim-core/predictors/counters.ts';
import { LEARNING } from '../../../sim-core/predictors/learning.ts';
import { tracePredictor } from '../../../sim-core/predictors/trace.ts';
import { finish } from '../../support/engine.ts';

const alone = (settings, pattern) =>
  tracePredictor(
    { ...DEFAULT_MACHINE, ...settings },
    [...pattern].map((letter) => ({ taken: letter === 'T' })),
  );
const guesses = (settings, pattern) =>
  alone(settings, pattern)
    .steps.map(({ predicted }) => (predicted ? 'T' : 'N'))
    .join('');

describe('a predictor alone', () => {
  test.each([
    ['1-bit', 'weak-not-taken', 'TTTNTTTN', 'NTTTNTTT'],
    ['2-bit', 'weak-not-taken', 'TTTNTTTN', 'NTTTTTTT'],
    ['2-bit', 'strong-taken', 'NNTTN', 'TTNTT'],
    ['2-bit-hysteresis', 'strong-taken', 'NNTTN', 'TTNNT'],
    ['correlating', 'weak-not-taken', 'TNTNTNTN', 'NNNNTNTN'],
    ['gshare', 'weak-not-taken', 'TNTNTNTN', 'NNNNTNTN'],
    ['tournament', 'weak-not-taken', 'TNTNTNTN', 'NTNNTNTN'],
  ])('%s from %s on %s', (predictor, initialState, pattern, expected) => {
    expect(guesses({ predictor, initialState }, pattern)).toBe(expected);
  });

  test('two branches that share a counter disturb each other', () => {
    const outcomes = [0, 1, 2].flatMap(() => [{ address: 0, taken: true }, { address: 16, taken: false }]); // prettier-ignore
    const wrong = (tableSize) =>
      tracePredictor({ ...DEFAULT_MACHINE, predictor: '1-bit', tableSize }, outcomes).wrong;
    expect([wrong(4), wrong(8)]).toEqual([6, 1]);
  });
});

describe('in the pipeline', () => {
  const loop = 'li t0, 10\ntop: addi t0, t0, -1\naddi t1, t1, 2\nbne t0, x0, top\nadd t2, t1, t1';

  test('a ten-pass loop mispredicts twice with one bit, against nine times, which saves seven cycles', () => {
    const [dynamic, fixed] = ['one-bit', 'early-branch'].map((preset) => finish(loop, preset));
    expect([
      dynamic.branches.mispredicted,
      fixed.branches.mispredicted,
      fixed.cycles - dynamic.cycles,
    ]).toEqual([2, 9, 7]);
    expect(dynamic.predictions).toEqual({ right: 8, wrong: 2 });
  });

  test.each(Object.entries({ ideal: 2, btb: 4, decode: 11 }))(
    'always-taken with its target from %s loses %i',
    (targetFrom, lost) => {
      expect(finish(loop, { predictor: 'taken', targetFrom }).lost.control).toBe(lost);
    },
  );

  test('the tables can be read at any cycle, and change at the end of the cycle that resolves', () => {
    const { run } = finish(loop, 'btb');
    expect(run.stateAt(5).predictor.buffer).toEqual([]);
    expect(run.stateAt(6).predictor.buffer).toEqual([
      { set: 0, address: 0x40000c, target: 0x400004, counter: 2, age: 0 },
    ]);
  });

  test('the entry trained longest ago is replaced', () => {
    const source = 'a: bne x0, x0, a\nb: bne x0, x0, b\nc: bne x0, x0, c';
    const held = (settings) =>
      finish(source, { predictor: '2-bit', btbEntries: 2, ...settings }).state.predictor.buffer.map(
        ({ address }) => address & 0xff,
      );
    expect(held({})).toEqual([8, 4]);
    expect(held({ btbWays: 1 })).toEqual([8, 4]);
    expect(held({ btbEntries: 1 })).toEqual([8]);
  });

  test('a jump that resolves on the wrong path leaves no trace in the buffer', () => {
    const source = 'beq x0, x0, out\nj out\nnop\nout: nop';
    const { state } = finish(source, { preset: 'btb', branchStage: 'WB', jumpStage: 'ID' });
    expect(state.predictor.buffer.map(({ address }) => address)).toEqual([0x400000]);
  });
});

test.each(SETTINGS.predictor.values)('LEARNING describes the tables that %s really has', (predictor) => {
  const learning = LEARNING[predictor];
  const { tables } = tracePredictor({ ...DEFAULT_MACHINE, predictor }, []);
  const names = { address: ['local'], history: ['global'], both: ['local', 'global', 'chooser'] };
  expect(tables.map(({ name, bits }) => [name, bits])).toEqual(
    (names[learning?.by] ?? []).map((name) => [name, COUNTERS[learning.counter].bits]),
  );
});
