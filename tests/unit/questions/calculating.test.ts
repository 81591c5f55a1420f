import { describe, expect, test } from 'vitest';
import { exerciseOf, verified } from './support.ts';

const LOAD_USE = 'lw $t0, 0($s0); add $t1, $t0, $t0';
const TAKEN = 'beq $zero, $zero, on; add $t0, $s0, $s0; add $t1, $s0, $s0; on: sub $t2, $s0, $s0';
const count = (fields) => ({ kind: 'count', measure: 'cycles', program: LOAD_USE, ...fields });
const codes = (verdict) => verdict.misconceptions.map(({ code }) => code);

describe('count', () => {
  test('an answer that cannot be read is not wrong', () => {
    const exercise = exerciseOf(count());
    expect(
      ['7 cycles', '７', '8', 'seven', '', '6.5', {}].map((answer) => exercise.grade(answer).status),
    ).toEqual(['right', 'right', 'wrong', 'unreadable', 'unreadable', 'unreadable', 'unreadable']);
  });

  test('a ratio is right as a fraction or to two decimals', () => {
    const exercise = exerciseOf(count({ measure: 'cpi', program: `${LOAD_USE}; nop` }));
    expect(['8/3', '2.67', '2,667', '2.7'].map((answer) => exercise.grade(answer).score)).toEqual([
      1, 1, 1, 0,
    ]);
    expect(exercise.grade('2.7').feedback).toEqual([{ code: 'round-less' }]);
  });

  // prettier-ignore
  test.for([
    ['forgot-fill', {}, '3'],
    ['load-forwarded-in-time', {}, '6'],
    ['forgot-forwarding', {}, '8'],
    ['read-first', { machine: 'bubble' }, '9'],
    ['branch-stage', { program: TAKEN }, '9'],
    ['counted-squashed', { program: TAKEN, measure: 'instructions' }, '4'],
    ['inverted-ratio', { measure: 'cpi' }, '2/7'],
    ['early-branch-no-stall', { machine: 'early-branch', program: 'addi $t0, $zero, 1; beq $t0, $zero, on; on: nop' }, '7'],
  ])('finds %s first', ([code, fields, answer]) => expect(codes(exerciseOf(count(fields)).grade(answer))[0]).toBe(code));

  test("a diagnosis gives the machine that draws the reader's diagram", () =>
    expect(exerciseOf(count({ program: TAKEN })).grade('7').misconceptions[0]).toMatchObject({
      assumed: { branchStage: 'ID' },
      scene: { machine: { branchStage: 'ID' } },
    }));

  test('a number that no slip gives has no diagnosis', () =>
    expect(codes(exerciseOf(count()).grade('70'))).toEqual([]));

  test('the solution accounts for every cycle', () => {
    const steps = (fields) => exerciseOf(count(fields)).explain().steps.at(-1);
    expect(steps({ program: `${LOAD_USE}; ${TAKEN}` })).toEqual({
      code: 'total',
      terms: [4, 4, 1, 2],
      cycles: 11,
    });
    expect(steps({ machine: 'multi-cycle' })).toEqual({ code: 'total', terms: [5, 4], cycles: 9 });
  });

  test('only the settings that matter are stated, and nothing that gives the answer', () => {
    expect(exerciseOf(count({ machine: 'bubble' })).present().assumptions).toEqual([
      'forwarding',
      'registerFile',
    ]);
    expect(
      JSON.stringify(exerciseOf(count({ answer: 7, hints: ['secret'], explanation: 'secret' })).present()),
    ).not.toMatch(/secret|answer/);
  });

  test('a wrong stated answer names the machines on which it is right', () =>
    expect(verified(count({ answer: 8 })).problems).toMatchObject([
      {
        code: 'wrong-answer',
        actual: '7',
        presets: ['bubble'],
        changes: [{ forwarding: 'none' }, { forwarding: 'ex-mem' }],
      },
    ]));

  test('a program may fault or run for ever only on purpose', () => {
    const endless = { program: 'top: addiu $t0, $t0, 1; j top', maxCycles: 50 };
    expect(verified(count(endless)).problems).toMatchObject([{ code: 'endless' }]);
    expect(verified(count({ program: 'lw $t0, 1($sp)' })).problems).toMatchObject([{ code: 'faults' }]);
    expect(exerciseOf(count({ ...endless, ends: 'limit' })).value).toBe('50');
  });
});

describe('performance', () => {
  const calculation = (find, design, more) =>
    exerciseOf({ kind: 'performance', prompt: '?', find, design, ...more });
  const stages = [300, 400, 300, 300, 75];
  const penalties = [
    { share: [0.25, 0.4], cycles: 'load-use' },
    { share: 0.11, accuracy: 0.75, cycles: 'branch' },
    { share: 0.02, cycles: 'jump' },
  ];
  const uses = [
    ['alu', 0.05, [1]],
    ['load', 0.2, [1]],
    ['alu', 0.05, [2]],
    ['load', 0.1, [2]],
    ['alu', 0.1, [1, 2]],
  ].map(([producer, share, distances]) => ({ producer, share, distances }));
  const bypassed = (forwarding, period) => ({ machine: { forwarding }, uses, period });

  test('unbalanced stages do not give a speed-up of five', () => {
    const exercise = calculation('speedup', { stages }, { against: { period: 925 } });
    expect([calculation('period', { stages }).value, exercise.value]).toEqual(['400 ps', '2.3125']);
    expect(exercise.grade('2.3').status).toBe('right');
    expect(codes(exercise.grade('5'))).toEqual(['ideal-speedup']);
  });

  test('penalties give the CPI and the time, in any unit', () => {
    expect(calculation('cpi', { penalties }).value).toBe('1.195');
    const time = calculation('time', { penalties, period: 400, instructions: 1e11 });
    expect(
      ['47.8', '47800 ms', '47.8秒', '40', '47.8 GHz'].map((answer) => time.grade(answer).status),
    ).toEqual(['right', 'right', 'right', 'wrong', 'unreadable']);
  });

  test('the hazard unit gives the stalls of partial forwarding', () => {
    expect(
      ['none', 'ex-mem', 'mem-wb', 'full'].map((way) => calculation('cpi', bypassed(way)).value),
    ).toEqual(['1.85', '1.65', '1.35', '1.2']);
    const gains = [bypassed('ex-mem', 120), bypassed('mem-wb', 120), bypassed('full', 130)].map((design) =>
      calculation('speedup', design, { against: bypassed('none', 120) }),
    );
    expect(gains.map(({ value }) => Number(value).toFixed(2))).toEqual(['1.12', '1.37', '1.42']);
  });

  test('accuracy lowers the branch penalty', () => {
    const exercises = [0.45, 0.55, 0.85].map((accuracy) =>
      calculation('cpi', { penalties: [{ share: 0.25, accuracy, cycles: 3 }] }),
    );
    expect(exercises.map(({ value }) => value)).toEqual(['1.4125', '1.3375', '1.1125']);
    expect(codes(exercises[0].grade('1.3375'))).toEqual(['accuracy-as-misses']);
  });

  test('a program gives its own cycles on each machine', () =>
    expect(
      calculation(
        'speedup',
        { period: 200 },
        { program: LOAD_USE, against: { machine: 'single-cycle', period: 1400 } },
      ).value,
    ).toBe('2'));
});

describe('choice', () => {
  const choice = (options, more) => ({ kind: 'choice', prompt: '?', program: LOAD_USE, options, ...more });
  const takes = (is, more) => ({ text: `${is}`, claim: { measure: 'cycles', is }, ...more });

  test('plain concepts are never verified', () => {
    expect(verified(choice([takes(7), takes(6)])).status).toBe('verified');
    expect(verified(choice([takes(7), { text: 'It never ends' }])).status).toBe('unverified');
  });

  test('a wrong option that is right, equal options and a lack of right ones all fail', () => {
    const hazard = { text: 'RAW', claim: { dependence: 'RAW', from: 1, to: 2, hazard: true } };
    expect(verified(choice([takes(7, { correct: true }), hazard])).problems).toMatchObject([
      { code: 'wrong-option', option: 2, holds: true },
    ]);
    expect(verified(choice([takes(7), takes(6), takes(6, { text: 'six' })])).problems).toMatchObject([
      { code: 'equal-options', first: 2, second: 3 },
    ]);
    expect(verified(choice([takes(5), takes(6)])).problems).toMatchObject([{ requirement: 'one-right' }]);
  });

  test('a wrong pick cancels a right one', () => {
    const exercise = exerciseOf(
      choice(
        [...'abcd'].map((text, i) => ({ text, correct: i < 2 })),
        { multiple: true },
      ),
    );
    expect([[1, 0], [0], [0, 1, 2], [0, 1, 2, 3]].map((picked) => exercise.grade(picked).score)).toEqual([
      1, 0.5, 0.5, 0,
    ]);
  });
});
