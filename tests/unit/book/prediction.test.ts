import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DEFAULT_MACHINE } from '../../../sim-core/machines/settings.ts';
import { tracePredictor } from '../../../sim-core/predictors/trace.ts';
import { readSetupComments } from '../../../sim-core/run/setup-comments.ts';
import { readOutcomes } from '../../../src/views/predictor/outcomes.ts';
import { finish } from '../../support/engine.ts';

describe.each(['mips', 'riscv'])('the prediction chapter in %s', (family) => {
  function run(name, machine) {
    const source = readFileSync(`content/programs/prediction/${name}.${family}.s`, 'utf8');
    return finish(source, machine, readSetupComments(source).setup);
  }

  test('one bit mispredicts the ten-pass loop twice against nine times, and saves seven cycles', () => {
    const [dynamic, fixed] = ['one-bit', 'early-branch'].map((machine) => run('ten', machine));
    expect([dynamic, fixed].map(({ branches }) => branches.mispredicted)).toEqual([2, 9]);
    expect(fixed.cycles - dynamic.cycles).toBe(7);
  });

  test('the array program meets the six cases of the buffer in the cycles that the text names', () => {
    const resolved = run('scan', 'btb').events('resolved');
    const named = [...resolved.slice(0, 5), resolved.at(-1)];
    expect(named.map(({ cycle, taken, redirect }) => [cycle, taken, redirect])).toEqual([
      [5, false, false],
      [7, true, true],
      [12, false, false],
      [14, true, false],
      [17, true, true],
      [45, false, true],
    ]);
  });

  test('three branches thrash two entries, and gain nothing from a fourth', () => {
    const wrong = (btbEntries) => run('three', { predictor: '2-bit', btbEntries }).branches.mispredicted;
    expect([2, 3, 4].map(wrong)).toEqual([17, 4, 4]);
  });

  test('the chooser goes over to history for the alternating branch alone', () => {
    const { counters } = run('alternate', { predictor: 'tournament' }).state.predictor.tables[2];
    const [beq, bne] = [2, 5];
    expect([counters[beq] >> 1, counters[bne] >> 1]).toEqual([1, 0]);
  });
});

test.each([
  ['(TTTN)*3', { predictor: '2-bit' }, 4],
  ['(TTTN)*3', { predictor: '1-bit' }, 6],
  ['(TN)*6', { predictor: '2-bit' }, 12],
  ['(TN)*6', { predictor: '2-bit', initialState: 'weak-taken' }, 6],
  ['(TN)*6', { predictor: 'correlating' }, 2],
  ['(a:T b:T c:N)*4', { predictor: '2-bit', tableSize: 2 }, 9],
  ['(a:T b:T c:T)*4', { predictor: '2-bit', tableSize: 2 }, 2],
])('the chapter’s figure of %s with %j is wrong %i times', (written, settings, wrong) => {
  expect(tracePredictor({ ...DEFAULT_MACHINE, ...settings }, readOutcomes(written).outcomes).wrong).toBe(
    wrong,
  );
});
