import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { finishFrom, replay, wordOf } from '../support/counterexample.ts';
import { finish } from '../support/engine.ts';
import { BASES, DATA, instructionsOf, permutations, startJudge } from '../support/judge.ts';
import { verified } from '../unit/questions/support.ts';

const scale = Number(process.env.FIVESTAGE_RUNS ?? 100) / 100;
const seed = Number(process.env.FIVESTAGE_SEED ?? 14);
let judge;
beforeAll(async () => (judge = await startJudge()));
afterAll(() => judge.stop());

const fiveStage = fc.record({
  forwarding: fc.constantFrom('full', 'none', 'ex-mem', 'mem-wb', 'decode'),
  registerFile: fc.constantFrom('write-first', 'read-first'),
  storeForwarding: fc.boolean(),
  branchStage: fc.constantFrom('EX', 'ID'),
  memory: fc.constantFrom('split', 'split', 'unified'),
  hazardCheck: fc.constantFrom('used', 'fields'),
});
const machines = fc.oneof(
  { weight: 4, arbitrary: fiveStage.map((machine) => ({ ...machine })) },
  fc.constantFrom('dual-issue', 'out-of-order', { preset: 'multi-unit', memoryLatency: 2 }),
);

/** Code around the block, and the registers that it may read after the block has run. */
const FRAMES = [
  { around: (body) => `top: ${body}`, reads: [] },
  { around: (body) => `top: ${body}\nbne $t0, $t0, out\nout: xor $a0, $t1, $t2`, reads: DATA },
  {
    around: (body) =>
      `addi $a1, $zero, 2\nlw $t1, 8($gp)\nnext: addi $a1, $a1, -1\ntop: ${body}\nbne $a1, $zero, next\nxor $a0, $t1, $t2\nxor $a0, $a0, $t0`,
    reads: DATA,
  },
];

test.for([
  ['mips', 3, 5, 60],
  ['riscv', 4, 5, 20],
  ['rv64', 3, 4, 20],
  ['mips', 6, 6, 6],
])(
  '%s, %d to %d instructions: every order is graded as Z3 judges it, and the best is the fastest that it allows',
  { timeout: 120_000 * scale },
  async ([isa, minLength, maxLength, runs]) => {
    const blocks = fc.array(instructionsOf(isa), { minLength, maxLength, size: 'max' });
    const set = { mips: 'mips32', riscv: 'rv32', rv64: 'rv64' }[isa];
    const frames = fc.constantFrom(FRAMES[0], ...FRAMES);
    await fc.assert(
      fc.asyncProperty(blocks, fc.subarray(DATA), machines, frames, async (block, dead, machine, frame) => {
        const spelt = (source) => (isa === 'mips' ? source : source.replaceAll('$', ''));
        const bodyOf = (order) => order.map((i) => block[i].text).join('\n');
        const programOf = (order) => spelt(frame.around(bodyOf(order)));
        const written = [...block.keys()];
        const fields = {
          kind: 'reorder',
          isa,
          block: 'top',
          program: programOf(written),
          machine,
          dead,
          registers: BASES,
        };
        const { status, exercise } = verified(fields);
        expect(status).toBe('verified');

        const isSame = judge.about(
          isa,
          block,
          dead.filter((name) => !frame.reads.includes(name)),
        );
        const cycles = [];
        for (const order of permutations(written)) {
          const verdict = exercise.grade(order.map((i) => i + exercise.solved.task.first));
          const about = `${JSON.stringify(fields)} as ${order}`;
          const example = verdict.feedback.at(-1).example;
          if (await isSame(order)) {
            cycles.push(finish(programOf(order), machine, { isa: set, registers: BASES }).cycles);
            expect([verdict.cycles, verdict.status === 'right'], about).toEqual([
              cycles.at(-1),
              cycles.at(-1) === Number(exercise.value),
            ]);
          } else {
            expect(verdict.status, about).toBe('wrong');
            if (example.outcome.code === 'misaligned') {
              expect(finishFrom(example, bodyOf(written), 'single-cycle', set).stop, about).toBe('end');
              expect(replay(example, bodyOf(order), 'single-cycle', set), about).toMatch(/-misaligned$/);
              continue;
            }
            // Each replay assembles twice, so only a share is replayed.
            if (order[0] > 1) continue;
            expect(
              [written, order].map((one) => replay(example, bodyOf(one), 'single-cycle', set)),
              about,
            ).toEqual([example.outcome.expected, example.outcome.found].map(wordOf));
          }
        }
        expect(Number(exercise.value), JSON.stringify(fields)).toBe(Math.min(...cycles));
      }),
      { seed, numRuns: Math.ceil(runs * scale), endOnFailure: true },
    );
  },
);
