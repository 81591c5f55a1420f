import fc from 'fast-check';
import { expect, test } from 'vitest';
import { solverOf } from '../../src/questions/kinds/registry.ts';
import { generate, GENERATED_TOPICS, kindsFor } from '../../src/questions/generators/generate.ts';
import { loadSolver } from '../../src/questions/grading/load-solver.ts';
import { play } from '../../src/questions/solving/play.ts';
import { verify } from '../../src/questions/verifying/verify.ts';
import { finish } from '../support/engine.ts';
import { BASES, instructionsOf } from '../support/judge.ts';
import { exerciseOf, expectSound } from '../unit/questions/support.ts';

const bypasses = {
  forwarding: fc.constantFrom('full', 'none', 'ex-mem', 'mem-wb', 'decode'),
  registerFile: fc.constantFrom('write-first', 'read-first'),
  storeForwarding: fc.boolean(),
  branchStage: fc.constantFrom('EX', 'ID'),
};
const runOn = ({ scene }, program, change) =>
  play({ ...scene, program, machine: { ...scene.machine, ...change } }, 1000).result;

const mips = instructionsOf('mips');
const wide = fc.sample(fc.array(fc.integer(), { minLength: 19, maxLength: 19 }), { seed: 7, numRuns: 6 });
const setups = wide.map(([t0, t1, t2, ...words]) => ({
  registers: { ...BASES, t0, t1, t2 },
  memory: { 0xf0: words, 0x1f0: words.toReversed() },
}));

test('a padding is accepted if it never stalls, and otherwise only if the machine with no interlock still gets every result', () => {
  let harmless = 0;
  fc.assert(
    fc.property(
      fc.array(mips, { minLength: 2, maxLength: 4, size: 'max' }),
      fc.record(bypasses),
      (block, machine) => {
        const padded = (nops) => block.map(({ text }, i) => 'nop\n'.repeat(nops[i] ?? 0) + text).join('\n');
        const exercise = exerciseOf({
          kind: 'nops',
          program: padded([]),
          machine: { ...machine },
          registers: BASES,
        });
        const resultsOf = (source, interlock, setup) =>
          finish(source, { ...machine, interlock }, setup)
            .records()
            .flatMap(({ registerWrites, memoryWrites }) =>
              [...registerWrites, ...memoryWrites].map(({ register, address, value }) => [
                register,
                address,
                value,
              ]),
            )
            .toSorted();
        const paddings = block
          .slice(1)
          .reduce((all) => all.flatMap((nops) => [0, 1, 2, 3].map((count) => [...nops, count])), [[0]]);
        const accepted = paddings.filter((nops) => {
          const { score, feedback } = exercise.grade(nops, 0);
          const stalls = runOn(exercise, padded(nops), { interlock: true }).lost.data > 0;
          if (score === 0) expect([stalls, feedback[0].example.outcome.code]).toEqual([true, 'value']);
          else if (stalls && ++harmless)
            for (const setup of setups)
              expect(resultsOf(padded(nops), false, setup)).toEqual(resultsOf(padded([]), true, setup));
          return score > 0;
        });
        expect(Number(exercise.value)).toBe(
          Math.min(...accepted.map((nops) => nops.reduce((a, b) => a + b))),
        );
      },
    ),
    { seed: 7, numRuns: 120 },
  );
  expect(harmless).toBeGreaterThan(0);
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
  expect(await loadSolver(recipe.kind)).toBe(solverOf(recipe.kind));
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
