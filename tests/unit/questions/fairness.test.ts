// Right answers as students really give them, and wrong ones that once passed.
import { describe, expect, test } from 'vitest';
import { exerciseOf, source } from './support.ts';

const LOAD_USE = 'lw $t0, 0($s0); add $t1, $t0, $t0';
const statusesOf = (exercise, answers) => answers.map((answer) => exercise.grade(answer).status);
const all = (status, answers) => answers.map(() => status);

describe('values', () => {
  const value = (fields) => exerciseOf({ kind: 'value', ...fields });

  test('a word may be in any usual notation', () => {
    const minusTwo = [
      '-2',
      'FFFFFFFE',
      'fffffffeH',
      '0xffff_fffe',
      '0xFFFF FFFE',
      "32'hFFFFFFFE",
      '4294967294',
      '$t0 = -2',
      't0: -2',
      `${'1'.repeat(31)}0`,
      '0xfffffffffffffffe',
      '负二',
    ];
    const exercise = value({ of: 't0', program: 'addi $t0, $zero, -2' });
    expect(statusesOf(exercise, minusTwo)).toEqual(all('right', minusTwo));
    expect(statusesOf(exercise, ['FFFFFFFF', '2', '12g', 'none of it'])).toEqual([
      'wrong',
      'wrong',
      'unreadable',
      'unreadable',
    ]);
  });

  test('an address needs no 0x, and a small value does', () => {
    const address = ['0x00400004', '00400004H', '00400004', '400004', '4194308', '(400004)16'];
    expect(statusesOf(value({ of: 'PC', cycle: 2, program: 'nop; nop' }), address)).toEqual(
      all('right', address),
    );
    expect(
      statusesOf(value({ of: 't0', program: 'addi $t0, $zero, 16' }), ['16', '10H', '10000B', '10', '1000']),
    ).toEqual(['right', 'right', 'right', 'wrong', 'wrong']);
  });

  test('a word whose radix is unclear is right in any of its readings', () => {
    const spellings = ['1B', '27D', '0001 1011', '00000027', '0000001b', '000000000000001B'];
    expect(statusesOf(value({ of: 't0', program: 'addi $t0, $zero, 27' }), spellings)).toEqual(
      all('right', spellings),
    );
  });

  test('a register may be given by name, in decimal or in five bits', () => {
    const eight = ['8', '01000', '1000', '$8', '$t0', 'T0', "5'd8"];
    const exercise = value({ of: 'ID/EX.Rd', cycle: 3, program: LOAD_USE });
    expect(statusesOf(exercise, [...eight, '01001', '10'])).toEqual([
      ...all('right', eight),
      'wrong',
      'wrong',
    ]);
  });

  test('a control line may come with its name', () => {
    const one = ['01', '1', "2'b01", 'ForwardA = 01', 'ForwardA: 01', '01B'];
    expect(statusesOf(value({ of: 'ForwardA', cycle: 5, program: LOAD_USE }), one)).toEqual(
      all('right', one),
    );
  });

  test('an EPC is hexadecimal unless only its decimal reading is an instruction’s address', () => {
    const exercise = exerciseOf({
      kind: 'exception',
      ask: ['epc'],
      registers: { s0: 1 },
      program: 'nop; lw $t0, 0($s0); nop',
    });
    const epcs = ['400004', '00400004H', '0x0040_0004', '4194308', '400008'];
    expect(
      statusesOf(
        exercise,
        epcs.map((epc) => ({ epc })),
      ),
    ).toEqual(['right', 'right', 'right', 'right', 'wrong']);
  });
});

test('a stall may be left blank in a diagram, but a stage may not', () => {
  const exercise = exerciseOf({ kind: 'diagram', program: `${LOAD_USE}; sub $t2, $s1, $s2` });
  const drawn = (...rows) =>
    exercise.grade([[], ...rows.map((row) => row.split(' ').map((cell) => (cell === '_' ? '' : cell)))]);
  expect(drawn('_ IF ID _ EX MEM WB', '_ _ IF _ ID EX MEM WB')).toMatchObject({
    score: 1,
    text: exercise.value,
  });
  expect(drawn('_ fetch _ decode exec dm write-back', '_ _ _ IF ID EX MEM WB').score).toBe(1);
  expect(drawn('_ IF _ _ EX MEM WB', '_ _ IF _ ID EX MEM WB').wrong).toEqual(['1:2', '1:3']);
});

test('an instruction that reads what it writes has a WAR as well as a WAW with the next writer', () =>
  expect(
    exerciseOf({
      kind: 'dependences',
      kinds: ['RAW', 'WAR', 'WAW'],
      program: 'add x5, x5, x6; add x5, x7, x7',
    }).value,
  ).toBe('WAR 1→2, WAW 1→2'));

test('a unit’s own latency is no stall, and waiting for it is', () => {
  const stalls = (program, machine = 'multi-unit', measure = 'stalls') =>
    exerciseOf({ kind: 'count', measure, machine, program }).value;
  const ADD = 'add.d $f8, $f2, $f2';
  expect([
    stalls(ADD),
    stalls(ADD, 'out-of-order'),
    stalls(ADD, 'multi-unit', 'lost-structural'),
    stalls(ADD, 'multi-unit', 'lost'),
  ]).toEqual(['0', '0', '0', '3']);
  expect([
    stalls(`${ADD}; add.d $f10, $f8, $f8`),
    stalls('div.d $f8, $f2, $f2; div.d $f10, $f2, $f2'),
  ]).toEqual(['3', '11']);
});

test('with `fill`, every quantity counts the cycles that fill the pipeline', () => {
  const design = { stages: [1000, 1000, 1000, 1000], instructions: 7, fill: true };
  const find = (quantity, more) =>
    exerciseOf({ kind: 'performance', prompt: 'p', find: quantity, design, ...more }).value;
  expect([find('throughput'), find('cpi'), find('time', { unit: 'ns' })]).toEqual([
    '700 MIPS',
    '1.4286',
    '10 ns',
  ]);
  const against = { stages: design.stages, pipelined: false };
  expect([
    find('speedup', { against }),
    find('speedup', {
      against: { ...against, instructions: 7 },
      design: { ...design, instructions: undefined },
    }),
  ]).toEqual(['2.8', '2.8']);
});

describe('a program', () => {
  const doubling = (isa, more) =>
    exerciseOf({
      kind: 'program',
      isa,
      prompt: 'p',
      solution: isa === 'mips' ? 'add $a1, $a0, $a0' : 'add a1, a0, a0',
      budget: 5,
      tests: [2, -5].map((a0) => ({ registers: { a0 }, expect: { registers: { a1: 2 * a0 } } })),
      ...more,
    });

  test('may be a function, and a budget set for plain code does not pay for its return', () => {
    const functions = [
      'add $a1, $a0, $a0; jr $ra',
      'main: add $a1, $a0, $a0; jr $31 # back\n',
      'add $a1, $a0, $a0; jr $ra; nop',
    ].map(source);
    expect(statusesOf(doubling('mips'), functions)).toEqual(all('right', functions));
    expect(doubling('riscv').grade(source('add a1, a0, a0; ret')).status).toBe('right');
    expect(doubling('mips').grade(source('nop; add $a1, $a0, $a0; jr $ra')).score).toBe(0.5);
  });

  test('returns to the fixed code below it', () =>
    expect(
      doubling('mips', { solution: 'add $t0, $a0, $a0', after: 'move $a1, $t0', budget: 20 }).grade(
        source('bgez $a0, up; add $t0, $a0, $a0; jr $ra; up: sll $t0, $a0, 1; jr $ra'),
      ).score,
    ).toBe(1));

  test('gains nothing by putting two labels on one word', () => {
    const copying = exerciseOf({
      kind: 'program',
      prompt: 'p',
      solution: source('.data; x: .word 0, 0; y: .word 0; .text; lw $t0, x+4; sw $t0, y'),
      tests: [4, 9].map((n) => ({ memory: { x: [n, n] }, expect: { memory: { y: n } } })),
    });
    for (const data of ['x: y: .word 0, 0', 'x: .word 0; y: .word 0'])
      expect(copying.grade(source(`.data; ${data}; .text; nop`))).toMatchObject({
        score: 0,
        feedback: [{ outcome: { code: 'labels-overlap', first: 'x', second: 'y' } }, {}],
      });
    expect(
      copying.grade(source('.data; y: .word 0; x: .word 0, 0; .text; lw $t1, x+4; sw $t1, y')).score,
    ).toBe(1);
  });
});
