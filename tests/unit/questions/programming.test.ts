import { describe, expect, test } from 'vitest';
import { exerciseOf, source, verified } from './support.ts';

describe('nops', () => {
  test('any shortest placing is right, a longer one earns half, and an unsafe one nothing', () => {
    const exercise = exerciseOf({
      kind: 'nops',
      machine: 'ideal',
      program: 'add $t0, $s0, $s0; add $t1, $s0, $s0; sub $t2, $t0, $s0',
    });
    expect(
      [
        [0, 0, 1],
        [0, 1, 0],
        [0, 1, 1],
        [1, 0, 0],
      ].map((nops) => exercise.grade(nops).score),
    ).toEqual([1, 1, 0.5, 0]);
  });

  test('with one bypass, an early nop saves two late ones', () =>
    expect(
      exerciseOf({
        kind: 'nops',
        machine: { forwarding: 'ex-mem' },
        program: 'add $t0, $s0, $s0; add $t1, $s0, $s0; sub $t2, $t0, $t1',
      }).key,
    ).toEqual([0, 1, 0]));
});

describe('reorder', () => {
  const reorder = (program, more) => exerciseOf({ kind: 'reorder', program, ...more });

  test('two sums that share a loaded operand go from 13 cycles to 11', () => {
    const exercise = reorder(
      'lw $t1, 0($s0); lw $t2, 4($s0); add $t3, $t1, $t2; sw $t3, 12($s0); lw $t4, 8($s0); add $t5, $t1, $t4; sw $t5, 16($s0)',
    );
    const orders = [
      [0, 1, 4, 2, 3, 5, 6],
      [4, 0, 1, 5, 2, 6, 3],
      [0, 1, 2, 4, 3, 5, 6],
      [0, 1, 2, 3, 4, 5, 6],
    ];
    expect(orders.map((order) => exercise.grade(order)).map(({ score, cycles }) => [score, cycles])).toEqual([
      [1, 11],
      [1, 11],
      [0.5, 12],
      [0, 13],
    ]);
    expect(exercise.grade([0, 2, 1, 3, 4, 5, 6]).feedback).toMatchObject([
      { code: 'broken', kind: 'RAW', register: '$t2' },
      {
        code: 'counterexample',
        example: {
          start: [
            ['$s0', '0'],
            ['mem[0x4]', '1'],
          ],
          outcome: { name: '$t3', expected: '1', found: '0' },
        },
      },
    ]);
    expect(exercise.grade([0, 0, 1, 2, 3, 4, 5]).status).toBe('unreadable');
  });

  test('a load may pass a store through another base only if they cannot meet', () => {
    const program = 'sw $t2, 0($s1); lw $t0, 4($s0); add $t1, $t0, $t0';
    expect(reorder(program).grade([1, 0, 2])).toMatchObject({
      score: 0,
      feedback: [
        { code: 'broken', register: undefined },
        {
          example: {
            start: [
              ['$t2', '1'],
              ['$s1', '4'],
            ],
          },
        },
      ],
    });
    expect(reorder(program, { distinctBases: true }).grade([1, 0, 2]).score).toBe(1);
  });

  test('a broken dependence that changes nothing is accepted', () =>
    expect(
      reorder('lw $t0, 0($s0); add $t1, $t0, $t0; addi $t2, $t2, 1; addi $t2, $t2, 2').grade([0, 3, 2, 1])
        .score,
    ).toBe(1));

  test('on a dual-issue machine, real runs find the pairs', () => {
    const parts = [0, 1, 2, 3].map(
      (i) => `lw $t${i}, ${4 * i}($s0); addu $t${i}, $t${i}, $s2; sw $t${i}, ${4 * i}($s0)`,
    );
    const { status, exercise } = verified({
      kind: 'reorder',
      machine: 'dual-issue',
      program: parts.join('; '),
    });
    // Eight accesses take eight packets, and the additions ride along.
    expect([status, exercise.value]).toEqual(['unverified', '12']);
  });

  test("a loop's body is scheduled for the branch that ends it", () => {
    const program =
      'addi $t3, $zero, 3; top: lw $t0, 0($s0); add $t1, $t1, $t0; addi $t3, $t3, -1; bne $t3, $zero, top';
    // 13 instructions, 4 to fill, 2 taken branches, and no stall.
    expect(reorder(program, { machine: 'early-branch', block: 'top' }).value).toBe('19');
  });
});

describe('delay slot', () => {
  const slot = (program, more) =>
    exerciseOf({ kind: 'delay-slot', isa: 'mips', machine: 'delay-slot', program, ...more });
  const scores = (exercise) => exercise.present().task.candidates.map((line) => exercise.grade(line).score);

  test("the branch's operand and the other path's work cannot move, even where this run would not show it", () =>
    // The store can be copied: on the other path it is done again, with the right value.
    expect(
      scores(
        slot(
          'add $t0, $s0, $s1; sub $t1, $s2, $s3; beq $t1, $zero, on; nop; or $t2, $s0, $s0; on: sw $t2, 0($sp)',
        ),
      ),
    ).toEqual([1, 0, 0, 0, 1]));

  test('the target can be copied only if its result is dead on the other path', () => {
    const program =
      'addi $t3, $zero, 3; top: sll $t0, $t3, 1; add $t3, $t3, $t0; sub $t3, $t3, $t0; addi $t3, $t3, -1; bne $t3, $zero, top; nop; sw $t3, 0($sp)';
    expect(slot(program).grade(1)).toMatchObject({
      score: 0,
      feedback: [
        { code: 'counterexample', example: { outcome: { name: '$t0', expected: '2', found: '0' } } },
      ],
    });
    const exercise = slot(program, { dead: ['t0'] });
    // 20 instructions and 4 to fill; two of the three nops become useful.
    expect([exercise.key, exercise.value]).toEqual([1, '22']);
  });
});

describe('program', () => {
  const question = {
    kind: 'program',
    prompt: 'Double it.',
    solution: 'add $v0, $a0, $a0',
    budget: 5,
    forbid: ['sll'],
    tests: [
      { hidden: true, registers: { a0: 4321 }, expect: { registers: { v0: 8642 } } },
      { registers: { a0: 2 }, expect: { registers: { v0: 4 } } },
    ],
  };
  const grade = (code, more) => exerciseOf({ ...question, ...more }).grade(source(code));

  test('a hidden test catches a fixed answer, and gives nothing away', () => {
    const verdict = grade('addi $v0, $zero, 4');
    expect(verdict.score).toBe(0.5);
    expect(JSON.stringify([verdict, exerciseOf(question).present()])).not.toMatch(/4321|8642|\$a0, \$a0/);
  });

  test('a slow program earns half, and a forbidden one nothing', () =>
    expect([grade('nop; add $v0, $a0, $a0').score, grade('sll $v0, $a0, 1').score]).toEqual([0.5, 0]));

  test('an endless program is reported as that', () =>
    expect(grade('top: addiu $t0, $t0, 1; j top').feedback.map(({ outcome }) => outcome.code)).toEqual([
      'endless',
      'endless',
    ]));

  test("an assembly error costs no attempt, and has the student's own line", () =>
    expect(grade('nop; ad $v0', { before: '.data\nx: .word 1\n.text\n' })).toMatchObject({
      status: 'unreadable',
      reason: { diagnostics: [{ line: 2 }] },
    }));

  test('a program that reserves megabytes is refused', () =>
    expect(grade('.data; .space 2000000; .text; nop')).toEqual({
      status: 'unreadable',
      reason: { code: 'too-long' },
    }));

  test('a jump to itself halts a finished program, and is endless in an unfinished one', () => {
    expect(grade('add $v0, $a0, $a0; end: j end', { budget: 9 }).status).toBe('right');
    expect(grade('end: j end').feedback[0].outcome.code).toBe('endless');
  });

  test('memory and output are checked', () => {
    const solution = source('sw $a0, 4($s0); li $v0, 1; syscall');
    const more = {
      solution,
      budget: 20,
      tests: [{ registers: { a0: 7, s0: 256 }, expect: { memory: { 256: [0, 7] }, output: '7\n' } }],
    };
    expect(grade('li $v0, 1; syscall', more).feedback[0].outcome).toEqual({
      code: 'mismatch',
      where: 'mem[256+4]',
      expected: '7',
      found: '0',
    });
    expect(grade('sw $a0, 4($s0)', more).feedback[0].outcome).toEqual({
      code: 'mismatch',
      expected: '7',
      found: '',
    });
  });

  test('a budget that the solution misses fails verification', () =>
    expect(verified({ ...question, budget: 4 }).problems[0]).toMatchObject({
      code: 'solution-fails',
      outcome: { code: 'too-slow', cycles: 5 },
    }));
});
