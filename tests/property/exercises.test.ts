import fc from 'fast-check';
import { expect, test } from 'vitest';
import { kindOf } from '../../src/exercises/all-kinds.ts';
import { generate, GENERATED_TOPICS, kindsFor } from '../../src/exercises/generators/generate.ts';
import { loadKind } from '../../src/exercises/load.ts';
import { play } from '../../src/exercises/play.ts';
import { verify } from '../../src/exercises/verify.ts';
import { exerciseOf, expectSound } from '../unit/exercises/support.ts';

const register = fc.constantFrom('$t0', '$t1', '$t2', '$t3');
const instruction = fc.oneof(
  fc
    .tuple(register, register, register)
    .map(([dest, a, b]) => ({ text: `addu ${dest}, ${a}, ${b}`, writes: [dest], reads: [a, b] })),
  fc
    .tuple(register, fc.constantFrom(0, 4))
    .map(([dest, at]) => ({ text: `lw ${dest}, ${at}($gp)`, writes: [dest], reads: [at] })),
  fc
    .tuple(register, fc.constantFrom(0, 4))
    .map(([data, at]) => ({ text: `sw ${data}, ${at}($gp)`, writes: [at], reads: [data] })),
);
const bypasses = {
  forwarding: fc.constantFrom('full', 'none', 'ex-mem', 'mem-wb', 'decode'),
  registerFile: fc.constantFrom('write-first', 'read-first'),
  storeForwarding: fc.boolean(),
  branchStage: fc.constantFrom('EX', 'ID'),
};
const conflict = (a, b) =>
  a.writes.some((x) => [...b.reads, ...b.writes].includes(x)) || b.writes.some((x) => a.reads.includes(x));
const legalOrders = (rest) =>
  rest.length === 0
    ? [[]]
    : rest.flatMap((next, i) =>
        rest.slice(0, i).some((earlier) => conflict(earlier, next))
          ? []
          : legalOrders(rest.toSpliced(i, 1)).map((order) => [next, ...order]),
      );
const runOn = ({ scene }, program, change) =>
  play({ ...scene, program, machine: { ...scene.machine, ...change } }, 1000).result;

test('the best order is the best of all legal orders, each assembled and run', () => {
  const machine = fc.record({
    ...bypasses,
    memory: fc.constantFrom('split', 'split', 'unified'),
    hazardCheck: fc.constantFrom('used', 'fields'),
  });
  const frame = fc.constantFrom(
    (body) => `top: ${body}`,
    (body) => `top: ${body}\nbne $t0, $t0, top\naddu $t1, $t1, $t2`,
    (body) =>
      `addi $s0, $zero, 2\nlw $t1, 8($gp)\nnext: addi $s0, $s0, -1\ntop: ${body}\nbne $s0, $zero, next\naddu $t1, $t1, $t2`,
  );
  fc.assert(
    fc.property(
      fc.array(instruction, { minLength: 3, maxLength: 7, size: 'max' }),
      machine,
      frame,
      (block, machine, frame) => {
        const programOf = (order) => frame(order.map(({ text }) => text).join('\n'));
        const exercise = exerciseOf({
          kind: 'reorder',
          block: 'top',
          program: programOf(block),
          machine: { ...machine },
        });
        const fewest = Math.min(
          ...legalOrders(block).map((order) => runOn(exercise, programOf(order)).cycles),
        );
        expect([Number(exercise.value), runOn(exercise, exercise.explain().scene.program).cycles]).toEqual([
          fewest,
          fewest,
        ]);
      },
    ),
    { seed: 6, numRuns: 150 },
  );
});

test('the fewest nops are those of the shortest padding that the real machine runs without a stall', () => {
  fc.assert(
    fc.property(
      fc.array(instruction, { minLength: 2, maxLength: 4, size: 'max' }),
      fc.record(bypasses),
      (block, machine) => {
        const exercise = exerciseOf({
          kind: 'nops',
          program: block.map(({ text }) => text).join('\n'),
          machine: { ...machine },
        });
        const paddings = block
          .slice(1)
          .reduce((all) => all.flatMap((nops) => [0, 1, 2, 3].map((count) => [...nops, count])), [[0]]);
        const safe = paddings.filter(
          (nops) =>
            runOn(exercise, block.map(({ text }, i) => 'nop\n'.repeat(nops[i]) + text).join('\n'), {
              interlock: true,
            }).lost.data === 0,
        );
        expect(Number(exercise.value)).toBe(Math.min(...safe.map((nops) => nops.reduce((a, b) => a + b))));
        expect(paddings.filter((nops) => exercise.solved.mark(nops).score > 0)).toEqual(safe);
      },
    ),
    { seed: 7, numRuns: 40 },
  );
});

const recipes = GENERATED_TOPICS.flatMap((topic) => kindsFor(topic).map((kind) => ({ topic, kind })));

test.for(recipes)(
  'generated $kind questions on $topic verify, vary, and follow from their seed',
  (recipe) => {
    const questions = Array.from({ length: 30 }, (_, seed) => {
      const order = { ...recipe, seed, difficulty: 1 + (seed % 3), family: seed % 2 ? 'mips' : 'riscv' };
      const question = generate(order);
      expect(JSON.parse(JSON.stringify(question))).toEqual(generate(order));
      const { status, warnings, exercise } = verify(question);
      expect([status, warnings]).toEqual(['verified', []]);
      if (seed < 3) expectSound(exercise);
      return exercise;
    });
    expect(new Set(questions.map(({ value }) => value)).size).toBeGreaterThan(3);
  },
);

test.for(recipes)('any JSON sent as an answer to $kind on $topic gets a verdict', async (recipe) => {
  expect(await loadKind(recipe.kind)).toBe(kindOf(recipe.kind));
  const { exercise } = verify(generate({ ...recipe, seed: 1, difficulty: 2, family: 'mips' }));
  const cell = fc.oneof(fc.constantFrom('', 'IF', 'T', '10', '*', 'constructor'), fc.nat(6));
  fc.assert(
    fc.property(
      fc.oneof(fc.jsonValue(), fc.array(cell), fc.array(fc.array(cell, { maxLength: 2 }), { maxLength: 4 })),
      (answer) => {
        const verdict = exercise.grade(answer);
        expect(verdict.status === 'unreadable' || (verdict.score >= 0 && verdict.score <= 1)).toBe(true);
      },
    ),
    { seed: 8, numRuns: 100 },
  );
});
