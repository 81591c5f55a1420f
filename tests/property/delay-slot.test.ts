import fc from 'fast-check';
import { expect, test } from 'vitest';
import { replay, wordOf } from '../support/counterexample.ts';
import { finish } from '../support/engine.ts';
import { BASES, DATA, instructionsOf } from '../support/judge.ts';
import { verified } from '../unit/questions/support.ts';

const numRuns = Number(process.env.FIVESTAGE_RUNS ?? 40);
const seed = Number(process.env.FIVESTAGE_SEED ?? 14);
const lines = (maxLength) =>
  fc
    .array(instructionsOf('mips'), { minLength: 1, maxLength })
    .map((block) => block.map(({ text }) => text).join('\n'));
const test0 = fc.constantFrom('beq $t0, $t1,', 'bne $t2, $zero,', 'bltz $t1,');
const AGAIN = 'addiu $a0, $a0, -1\nbgtz $a0,';

/** Every loop counts a register down, so it makes any number of passes. */
const programs = fc
  .tuple(fc.nat(5), lines(3), lines(3), lines(2), test0)
  .map(
    ([shape, a, b, c, branch]) =>
      [
        `${a}\n${branch} on\nnop\n${b}\non: ${c}`,
        `${a}\n${branch} else\nnop\n${b}\nj end\nnop\nelse: ${c}\nend: nop`,
        `${c}\ntop: ${a}\n${AGAIN} top\nnop\n${b}`,
        `top: ${a}\n${branch} on\nnop\n${b}\non: ${c}\n${AGAIN} top\nnop`,
        `outer: ${c}\nandi $a0, $a1, 3\ntop: ${a}\n${AGAIN} top\nnop\n${b}\naddiu $a1, $a1, -1\nbgtz $a1, outer\nnop`,
        `${a}\njal f\nnop\n${b}\njal f\nnop\nj end\nnop\nf: ${c}\njr $ra\nnop\nend: addu $ra, $zero, $zero`,
      ][shape],
  );
const value = fc.oneof(fc.integer({ min: -2, max: 2 }), fc.constantFrom(99, 100, 0xff, 0x400), fc.integer());
const starts = fc.sample(
  fc.record({
    registers: fc.record({
      t0: value,
      t1: value,
      t2: value,
      a0: fc.nat(5),
      a1: fc.nat(3),
      s0: fc.constant(0x100),
      s1: fc.constantFrom(0xfc, 0x100, 0x104, 0x200),
    }),
    memory: fc.record({ 0xf0: fc.array(value, { minLength: 16, maxLength: 16 }) }),
  }),
  { seed, numRuns: 24 },
);
const SLOTTED = { pipeline: 'single-cycle', delaySlot: true };

test(
  'a choice that is proved never changes a real run, and one that is refuted does so on its counterexample',
  { timeout: 3000 * numRuns },
  () => {
    const counts = { proved: 0, refuted: 0, undecided: 0 };
    fc.assert(
      fc.property(programs, fc.subarray(DATA), (program, dead) => {
        const { exercise } = verified({
          kind: 'delay-slot',
          isa: 'mips',
          machine: 'delay-slot',
          program,
          dead,
          registers: { ...BASES, a0: 3, a1: 2 },
        });
        const live = [...DATA, 's0', 's1', 'a0', 'a1'].filter((name) => !dead.includes(name));
        const endOf = (source, start) => {
          const run = finish(source, SLOTTED, { ...start, isa: 'mips32', maxCycles: 5000 });
          return [run.stop, ...live.map(run.register), ...run.words(0, 256)].join();
        };
        const expected = starts.map((start) => endOf(program, start));
        const { candidates, slot } = exercise.solved.task;
        for (const line of candidates.filter((one) => one !== slot)) {
          const { status, feedback, scene, cycles } = exercise.grade(line);
          const { example } = feedback.at(-1);
          const about = `${program}\n# line ${line + 1}, dead ${dead}`;
          counts[cycles ? 'proved' : example ? 'refuted' : 'undecided']++;
          if (cycles)
            expect(
              starts.map((start) => endOf(scene.program, start)),
              about,
            ).toEqual(expected);
          else expect(status, about).not.toBe('right');
          // A moved line shifts the addresses after it, which a link register shows and the proof rightly leaves aside.
          if (example?.outcome.code === 'value' && example.outcome.name !== '$ra')
            expect(
              [program, scene.program].map((source) => replay(example, source, SLOTTED, 'mips32')),
              about,
            ).toEqual([example.outcome.expected, example.outcome.found].map(wordOf));
        }
      }),
      { seed, numRuns, endOnFailure: true },
    );
    expect(counts.proved).toBeGreaterThan(numRuns / 2);
    expect(counts.refuted).toBeGreaterThan(numRuns);
    expect(counts.undecided).toBeLessThan((counts.proved + counts.refuted) / 50);
  },
);
