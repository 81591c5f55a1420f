import { describe, expect, test } from 'vitest';
import { exerciseOf, verified } from './support.ts';

const LOAD_USE = 'lw $t0, 0($s0); add $t1, $t0, $t0; sub $t2, $s1, $s1; or $t3, $s1, $s1';
const codes = (verdict) => verdict.misconceptions.map(({ code }) => code);

describe('diagram', () => {
  const grade = (...rows) =>
    exerciseOf({ kind: 'diagram', program: LOAD_USE }).grade([
      [],
      ...rows.map((row) => row.split(' ').map((cell) => cell.replace('_', ''))),
    ]);

  // prettier-ignore
  test.for([
    ['_ IF ID ID EX MEM WB', '_ _ IF IF ID EX MEM WB', '_ _ _ _ IF ID EX MEM WB'],
    ['_ if id stall ex mem wb', '_ _ IF stall ID EX MEM WB', '_ _ _ stall IF ID EX MEM WB'],
    ['_ F ** D X M W', '_ _ _ F D X M W', '_ _ _ _ F D X M W'],
    ['_ 取指 译码 停顿 执行 访存 写回', '_ _ ＩＦ (IF) ID EX MEM WB', '_ _ _ _ IF ID EX MEM WB'],
  ])('a stall may be drawn as in %s', (rows) => expect(grade(...rows).status).toBe('right'));

  test('points to the first wrong cell, and gives credit for the rest', () => {
    const verdict = grade('_ IF ID ID EX MEM WB', '_ _ IF IF ID EX WB WB', '_ _ _ _ IF ID EX MEM WB');
    expect(verdict).toMatchObject({
      score: 1 - 1 / 17,
      wrong: ['2:6'],
      feedback: [{ instruction: 'sub $t2, $s1, $s1', cycle: 7 }],
    });
  });

  test('a stall cannot stand for a stage that is never named', () =>
    expect(grade('_ IF * * EX MEM WB', '_ _ IF IF ID EX MEM WB', '_ _ _ _ IF ID EX MEM WB').wrong).toEqual([
      '1:2',
      '1:3',
    ]));

  test('recognises the usual wrong diagrams', () => {
    expect(codes(grade('_ IF ID EX MEM WB', '_ _ IF ID EX MEM WB', '_ _ _ IF ID EX MEM WB'))).toEqual([
      'load-forwarded-in-time',
    ]);
    expect(codes(grade('_ IF ID ID EX MEM WB', '_ _ IF ID EX MEM WB', '_ _ _ IF ID EX MEM WB'))).toEqual([
      'younger-not-held',
    ]);
  });

  test('a cell that names no stage is unreadable', () =>
    expect(grade('_ IF IDD')).toMatchObject({ status: 'unreadable', reason: { part: '1:2' } }));

  test('takes its stages from the machine', () =>
    expect(
      exerciseOf({ kind: 'diagram', machine: 'two-stage', program: 'nop; add $t0, $t0, $t0' }).present().task
        .stages,
    ).toHaveLength(2));
});

describe('signals and values', () => {
  test('forwarding selections are read in binary or decimal, and swapped codes are noticed', () => {
    const exercise = exerciseOf({
      kind: 'signals',
      cycle: 5,
      signals: ['forwarda', 'ForwardB'],
      program: 'add $t0, $s0, $s0; add $t1, $s0, $s0; sub $t2, $t1, $t0',
    });
    expect(
      [
        ['10', '01'],
        ['2', '1'],
        ['0b10', '00'],
      ].map((answer) => exercise.grade(answer).score),
    ).toEqual([1, 1, 0.5]);
    expect(codes(exercise.grade(['01', '10']))).toEqual(['swapped-forward-codes']);
    expect(exercise.grade(['10', '7'])).toMatchObject({ status: 'unreadable', reason: { part: '1' } });
  });

  test("any value is right for a don't-care", () => {
    const exercise = exerciseOf({
      kind: 'signals',
      machine: 'single-cycle',
      cycle: 1,
      signals: ['MemToReg', 'MemWrite'],
      program: 'sw $t0, 0($sp)',
    });
    expect(
      [
        ['x', '1'],
        ['1', '1'],
        ['0', 'x'],
      ].map((answer) => exercise.grade(answer).score),
    ).toEqual([1, 1, 0.5]);
  });

  test('words may be signed or hexadecimal, and registers named', () => {
    const program = 'addi $t1, $zero, -2; sw $t1, 0x100($zero)';
    const exercise = exerciseOf({ kind: 'value', cycle: 4, of: ['EX/MEM.ALUResult', 'EX/MEM.Rd'], program });
    expect(
      [
        ['-2', '9'],
        ['0xFFFFFFFE', '$t1'],
      ].map((answer) => exercise.grade(answer).score),
    ).toEqual([1, 1]);
    expect(exercise.value).toBe('EX/MEM.ALUResult=-2 EX/MEM.Rd=$t1');
    expect(exerciseOf({ kind: 'value', of: 'mem[0x100]', program }).value).toBe('-2');
  });

  test('an unknown signal and a cycle beyond the run are refused', () => {
    const problems = (fields) =>
      verified({ kind: 'signals', program: LOAD_USE, cycle: 3, signals: ['Stall'], ...fields }).problems;
    expect(problems({ signals: ['FowardA'] })).toMatchObject([{ nearest: 'ForwardA' }]);
    expect(problems({ cycle: 10 })).toMatchObject([{ code: 'no-such-cycle', cycles: 9 }]);
  });
});

describe('dependences', () => {
  const program = 'add $t0, $s0, $s0; lw $t0, 0($s1); sub $t1, $t0, $s0; nop; or $t2, $t0, $t1';
  const raw = (from, to, hazard) => ({ kind: 'RAW', from, to, hazard });

  test('a hazard is judged by distance, or by what stalls this machine', () => {
    expect(exerciseOf({ kind: 'dependences', program }).value).toBe('RAW 2→3!, RAW 2→5, RAW 3→5!');
    expect(exerciseOf({ kind: 'dependences', program, hazards: 'stalls' }).value).toBe(
      'RAW 2→3!, RAW 2→5, RAW 3→5',
    );
  });

  test('a mark on an overwritten value costs credit, and is named', () => {
    const verdict = exerciseOf({ kind: 'dependences', program }).grade([
      raw(2, 1, true),
      raw(1, 4),
      raw(2, 4, true),
      raw(0, 2, true),
    ]);
    expect([verdict.score, codes(verdict)]).toEqual([0.75, ['stale-writer']]);
  });
});

describe('predictor', () => {
  const loop = (predictor) =>
    exerciseOf({ kind: 'predictor', machine: { predictor, initialState: 'strong-taken' }, outcomes: 'TNT' });

  test('states may be named or in binary', () =>
    expect(
      loop('2-bit').grade([
        ['t', 'ST'],
        ['T', '2'],
        ['taken', '11'],
      ]).status,
    ).toBe('right'));

  test('the states before each branch are recognised', () =>
    expect(
      codes(
        loop('2-bit').grade([
          ['T', '11'],
          ['T', '11'],
          ['T', '10'],
        ]),
      ),
    ).toContain('state-before'));

  test('one bit misses twice where two miss once', () =>
    expect([loop('1-bit').value[0], loop('2-bit').value[0]]).toEqual(['2', '1']));
});

describe('exception', () => {
  const overflow = {
    kind: 'exception',
    registers: { s0: 0x7fffffff },
    program: 'nop; bad: add $t0, $s0, $s0; nop; nop; nop; nop; nop',
  };

  test('the stage in which it is taken decides what is squashed', () => {
    expect(exerciseOf(overflow).value).toBe('0x00400004 overflow [2 3 4 5 6]');
    expect(exerciseOf({ ...overflow, machine: { exceptionStage: 'EX' } }).value).toBe(
      '0x00400004 overflow [2 3 4]',
    );
  });

  test('an interrupt saves the oldest instruction that it squashes', () => {
    const program = 'nop; nop; nop; nop; nop; nop; nop; nop; .ktext 0x80000180; eret';
    const { key } = exerciseOf({ kind: 'exception', isa: 'mips', program, interrupts: [{ cycle: 6 }] });
    expect(key).toMatchObject({ cause: 'interrupt', epc: `0x0040000${(4 * key.squashed[0]).toString(16)}` });
  });

  test('the EPC may be a label or lack its 0x, and the usual slips are named', () => {
    const exercise = exerciseOf({ ...overflow, machine: { exceptionStage: 'EX' } });
    const grade = (epc, squashed) => exercise.grade({ epc, cause: 'overflow', squashed });
    expect(['bad', '00400004', '4194308'].map((epc) => grade(epc, [3, 2, 1]).score)).toEqual([1, 1, 1]);
    expect(codes(grade('0x400008', [2, 3]))).toEqual(['epc-next', 'spared-faulting']);
  });
});
