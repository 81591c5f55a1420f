import { describe, expect, test } from 'vitest';
import { describeProblem } from '../../../src/questions/wording/describe-problem.ts';
import { describeNote } from '../../../src/questions/wording/describe.ts';
import { finish } from '../../support/engine.ts';
import { exerciseOf, verified } from './support.ts';

const told = ({ feedback }, locale = 'en') => feedback.map((note) => describeNote(note, 'mips32', locale));
const reorder = (program, more) => exerciseOf({ kind: 'reorder', program, ...more });

describe('reorder', () => {
  test('an order that is wrong for one value in four billion gets no marks, and is shown that value', () => {
    const verdict = reorder('lw $t2, 0($s0); add $t3, $t2, $t2; addi $t0, $t0, 1; slti $t1, $t0, 100').grade([
      0, 3, 1, 2,
    ]);
    expect([verdict.score, ...told(verdict)]).toEqual([
      0,
      '`addi $t0, $t0, 1` must stay before `slti $t1, $t0, 100`: they have a RAW dependence on `$t0`.',
      'Start with `$t0` = 99 and everything else 0. `$t1` then ends as 1, and should be 0.',
    ]);
    expect(told(verdict, 'zh-cn')[1]).toBe(
      '设开始时 `$t0` = 99，其余都为 0。这时 `$t1` 最终为 1，而正确的值是 0。',
    );
  });

  test('the search finds an order that the grader accepts though it breaks a dependence, and tells the author', () => {
    const { status, warnings, exercise } = verified({
      kind: 'reorder',
      answer: 7,
      program: 'lw $t0, 0($s0); add $t1, $t1, $t0; addi $t1, $t1, 1',
    });
    expect([status, exercise.key, warnings.map(({ code }) => code)]).toEqual([
      'verified',
      [0, 2, 1],
      ['breaks-dependence'],
    ]);
  });

  test('a long search on one machine does not shorten the search on the next', () => {
    const program = `addi $t0, $t1, 9; lw $t1, 4($s0); add $t0, $t2, $t0; add $t2, $t2, $t1; lw $t2, 4($s0)
      lw $t0, 8($s1); add $t2, $t0, $t0; addi $t2, $t0, 6; lw $t0, 0($s1); addi $t2, $t0, 9; lw $t2, 4($s0)
      addi $t2, $t2, 8; add $t0, $t0, $t2; addi $t0, $t0, 9`;
    verified({ kind: 'reorder', machine: 'bubble', program });
    const { status, exercise } = verified({ kind: 'reorder', machine: 'forwarding', program });
    expect([status, exercise.solved.value]).toEqual(['verified', '18']);
  });

  describe('a dead register', () => {
    const block = 'top: lw $t0, 0($s0); add $t1, $t0, $t0; addi $t0, $zero, 5';
    const scoreOf = (program, more) =>
      reorder(program, { dead: ['t0'], ...more }).grade([2, 0, 1]).cycles !== undefined;

    test('frees an order only where nothing reads it afterwards', () =>
      expect([
        scoreOf(block),
        scoreOf(`${block}; after: sw $t0, 4($s0)`),
        scoreOf(`${block}; beq $s1, $s1, out; sw $t0, 4($s0); out: nop`),
        scoreOf(`${block}; after: movz $t0, $s1, $s2; sw $t0, 4($s0)`),
        scoreOf(`${block}; after: move $t0, $s1; sw $t0, 4($s0)`, { dead: [] }),
      ]).toEqual([true, false, false, false, true]));

    test('is live if the next pass reads it, and the student is not told otherwise', () => {
      const body = 'top: add $t2, $t2, $t0; lw $t0, 0($s0); add $t1, $t0, $t0; addi $t0, $zero, 5';
      const [once, looped] = [body, `${body}; bne $t2, $t2, top`].map((program) =>
        reorder(program, { dead: ['t0'] }),
      );
      expect([once, looped].map((one) => one.present().task.dead)).toEqual([['$t0'], []]);
      expect([once, looped].map((one) => one.grade([0, 3, 1, 2]).feedback.at(-1).code)).toEqual([
        'takes',
        'counterexample',
      ]);
    });
  });

  test('two multiplications may swap, unless the program asks for HI or LO', () => {
    const program = 'mul $t0, $s0, $s1; mul $t1, $s2, $s3';
    expect([program, `${program}; next: mflo $t2`].map((one) => reorder(one).grade([1, 0]).status)).toEqual([
      'right',
      'wrong',
    ]);
  });

  test('floating-point additions do not commute, and the example is in plain numbers', () => {
    const { example } = reorder('fadd.s f1, f1, f2; fadd.s f1, f1, f3').grade([1, 0]).feedback.at(-1);
    const [a, b, c] = ['f1', 'f2', 'f3'].map((name) =>
      Math.fround(Number(Object.fromEntries(example.start)[name.replace('f', 'ft')] ?? 0)),
    );
    expect(
      [example.outcome.expected, example.outcome.found].map((text) => Math.fround(Number(text))),
    ).toEqual([Math.fround(Math.fround(a + b) + c), Math.fround(Math.fround(a + c) + b)]);
  });

  test('a trap keeps its operands, and a load its alignment', () => {
    expect(reorder('addi $t0, $t0, 1; teq $t0, $zero').grade([1, 0]).feedback.at(-1).example.outcome).toEqual(
      { code: 'ending' },
    );
    const bumped = reorder('lw $t0, 0($s0); addi $s0, $s0, 1', { dead: ['t0'] });
    expect(bumped.grade([1, 0])).toMatchObject({ score: 0, feedback: [{ code: 'ends-otherwise' }] });
  });

  test.for(['1b', '-8'])('a block ends where a branch to %s enters it', (target) => {
    const program = `lw t0, 0(s0); add t1, t1, t0; 1: addi t3, t3, 1; addi t2, t2, -1; bne t2, zero, ${target}`;
    const exercise = reorder(program, { registers: { t2: 3 } });
    expect(
      [
        [0, 1],
        [0, 1, 2, 3],
        [0, 2, 1, 3],
      ].map((order) => exercise.grade(order).score),
    ).toEqual([1, 1, undefined]);
  });

  test('many accesses that may alias cost a proof nothing while their order is kept', () => {
    const copies = [0, 8, 16, 24, 32].map((at, i) => `ld t${i}, ${at}(a0); sd t${i}, ${at}(a1)`).join('; ');
    const { status, exercise } = verified({
      kind: 'reorder',
      isa: 'rv64',
      program: `${copies}; ld s1, 0(a2); add s2, s1, s1; addi s3, s3, 1`,
    });
    expect([status, exercise.value]).toEqual(['verified', '22']);
  });

  test('registers are named as the program names them', () =>
    expect(told(reorder('lw $2, 0($4); add $3, $2, $2').grade([1, 0])).join()).toMatch(
      /on `\$2`.*`\$3` then ends/,
    ));

  test('a reused temporary in 14 instructions still has a proved best order', () => {
    const pairs = [0, 4, 8, 12].map((at) => `lw $t0, ${at}($s0); add $t0, $t0, $s2; sw $t0, ${at}($s0)`);
    const { status, exercise } = verified({
      kind: 'reorder',
      program: `${pairs.join('; ')}; addi $s0, $s0, 16; addi $s3, $s3, -4`,
    });
    // Only the counter is free to hide one of the four load-use stalls.
    expect([status, exercise.value]).toEqual(['verified', '21']);
  });

  test('a longer block is undecided, names the limit, and is still graded by proof', () => {
    const program = Array.from(
      { length: 8 },
      (_, i) => `lw $t${i}, ${4 * i}($s0); add $t${i}, $t${i}, $s1`,
    ).join('; ');
    const { status, warnings, exercise } = verified({ kind: 'reorder', program, answer: 19 });
    expect([status, ...warnings.map((warning) => describeProblem(warning, 'en'))]).toEqual([
      'unverified',
      'Undecided: the search for the best order takes blocks of at most 14 instructions. The best answer that was found is the target.',
      'The stated answer is 19, but the best that was found is 20, and that earns full marks.',
    ]);
    const order = [0, 1].flatMap((half) => Array.from({ length: 8 }, (_, i) => 2 * i + half));
    expect([order, order.toReversed()].map((one) => exercise.grade(one).status)).toEqual(['right', 'wrong']);
  });

  test('an order that is neither proved nor refuted is undecided, and so is the key that it might beat', () => {
    // The proof knows nothing of `wsbh` but that it is a function, and so not that it commutes with inverting.
    const program = 'lw $t1, 0($s0); xor $t0, $t0, $t1; wsbh $t0, $t0; nor $t0, $t0, $zero';
    const { status, exercise } = verified({ kind: 'reorder', program });
    expect(exercise.grade([0, 3, 1, 2])).toMatchObject({
      status: 'undecided',
      score: 0,
      feedback: [{ code: 'undecided' }],
    });
    expect(status).toBe('unverified');
  });
});

describe('delay slot', () => {
  const slot = (program, more) =>
    verified({ kind: 'delay-slot', isa: 'mips', machine: 'delay-slot', program, ...more });
  const outcomes = ({ exercise }) =>
    exercise.solved.task.candidates.map((line) => exercise.grade(line).feedback.at(-1));
  const SUM = 'loop: addi $t0, $t0, -1; add $t1, $t1, $t0; xor $t2, $t2, $t1; bne $t0, $zero, loop; nop';

  test('in a long loop, only the line that nothing after it reads may move', () => {
    const found = slot(`addi $t0, $zero, 600; ${SUM}`);
    expect([found.status, found.exercise.key]).toEqual(['verified', 3]);
    expect(outcomes(found).map(({ example }) => example?.outcome.code)).toEqual([
      'endless',
      'value',
      'value',
      undefined,
      undefined,
    ]);
    expect(outcomes(found)[2].example).toEqual({
      start: [],
      input: [],
      outcome: { code: 'value', name: '$t2', expected: '159236', found: '54256' },
    });
  });

  test('a loop whose length is not known is proved by induction', () =>
    expect(slot(SUM, { registers: { t0: 3 } }).exercise.grade(2).status).toBe('right'));

  test('a store from after the loop may be done on every pass, but not if the loop reads its word', () => {
    const after = (body) =>
      slot(`loop: addi $t0, $t0, -1; ${body}; bne $t0, $zero, loop; nop; sw $t1, 0($s0)`, {
        registers: { t0: 3 },
      });
    expect(['addi $t1, $t1, 2', 'lw $t2, 0($s1)'].map((body) => outcomes(after(body)).at(-1).code)).toEqual([
      'takes',
      'counterexample',
    ]);
  });

  test('a pointer’s step may move in a long loop over three arrays', () => {
    const body = [0, 4, 8, 12].map(
      (at) => `lw $t0, ${at}($a0); lw $t1, ${at}($a1); add $t0, $t0, $t1; sw $t0, ${at}($a2)`,
    );
    const steps = ['$a0', '$a1', '$a2'].map((base) => `addi ${base}, ${base}, 16`);
    const found = slot(
      `top: ${[...body, 'addi $a3, $a3, -4', ...steps].join('; ')}; bne $a3, $zero, top; nop`,
      { registers: { a3: 8 } },
    );
    expect([found.status, ...[17, 18, 19].map((line) => found.exercise.grade(line).status)]).toEqual([
      'verified',
      'right',
      'right',
      'right',
    ]);
  });

  test('a branch that counts its way to its target still reaches it when a line has moved', () => {
    const { exercise } = slot(
      'addi $t4, $t4, 1; addi $t2, $t2, -1; addi $t0, $t0, 1; bne $t2, $zero, -3; nop',
      { registers: { t2: 3 } },
    );
    const run = finish(exercise.explain().scene.program, 'delay-slot', { registers: { t2: 3 } });
    expect([exercise.key, run.register('t4'), run.register('t0')]).toEqual([2, 1, 3]);
  });

  test('what is printed counts, and so does what is read', () => {
    const program =
      'li $v0, 5; syscall; move $a0, $v0; li $v0, 1; bltz $a0, out; nop; addi $a0, $a0, 1; out: syscall';
    const found = slot(program, { input: '4\n', dead: ['a0', 'v0'] });
    expect(found.exercise.grade(3).status).toBe('right');
    expect(found.exercise.grade(6).feedback.at(-1).example).toEqual({
      start: [],
      input: [-1],
      outcome: { code: 'output', expected: '-1', found: '0' },
    });
  });

  test('a choice that is neither proved nor refuted is undecided, and so is the key that it would match', () => {
    // The proof knows nothing of `clz` but that it is a function, and so not that it never gives a negative number.
    const found = slot('clz $t0, $s0; bltz $t0, out; nop; addi $t1, $t1, 1; out: nop');
    expect([found.status, found.warnings[0].limit]).toEqual(['unverified', { code: 'method' }]);
    expect(found.exercise.grade(3)).toMatchObject({
      status: 'undecided',
      score: 0,
      feedback: [{ code: 'undecided' }],
    });
  });
});

describe('nops', () => {
  const nops = (program) => exerciseOf({ kind: 'nops', machine: 'ideal', program });

  test('a stale read comes with values that show it', () =>
    expect(told(nops('addi $t0, $s0, 3; sub $t1, $t0, $s2').grade([0, 1]))).toEqual([
      '`sub $t1, $t0, $s2` would read `$t0` before `addi $t0, $s0, 3` can deliver it. Start with every register and word of memory 0. It then reads 0, and should read 3.',
    ]));

  test('an older value that is proved to be the same needs no nop', () =>
    expect([
      nops('or $t0, $t0, $t0; sub $t1, $t0, $s2').value,
      nops('or $t0, $t0, $t3; sub $t1, $t0, $s2').value,
    ]).toEqual(['0', '2']));
});
