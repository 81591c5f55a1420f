// Builds a student's code into a question's program, and runs its tests.
import type { Diagnostic } from '../../../../sim-core/assembler/assemble.ts';
import { endOfText, instructionsIn, type Program } from '../../../../sim-core/records/program.ts';
import { findSpec } from '../../../../sim-core/isa/lookup/decode.ts';
import { hex } from '../../../../sim-core/isa/lookup/disassemble.ts';
import { findRegister } from '../../../../sim-core/isa/lookup/registers.ts';
import { initialState } from '../../../../sim-core/run/initial-state.ts';
import { joinSetups } from '../../../../sim-core/run/setup-comments.ts';
import { showWord } from '../../answers/numbers.ts';
import { asWritten } from '../../answers/register-names.ts';
import type { TestOutcome } from '../../model/notes.ts';
import type { Scene } from '../../model/verdict.ts';
import { assembleScene, limitOf, machineOf, play, type Played } from '../../solving/play.ts';
import type { Question, Task, Test } from './schema.ts';

export const MAX_TEXT_LENGTH = 200;

type Frame = Pick<Task, 'before' | 'after'>;

/** Where the student's code starts and ends in the whole source. */
export const linesOf = ({ before }: Frame, code: string): [skipped: number, last: number] => {
  const skipped = before ? before.trimEnd().split('\n').length : 0;
  return [skipped, skipped + code.split('\n').length];
};

export const framed = ({ before, after }: Frame, code: string): string =>
  [...(before ? [before.trimEnd()] : []), code, ...(after ? [after] : [])].join('\n');

export const sceneOf = (question: Question, code: string, test: Test): Scene => ({
  isa: question.isa,
  program: framed(question, code),
  machine: machineOf(question),
  setup: joinSetups(question, test),
});

/** Diagnostics count lines from the top of the student's code. Those of the fixed code go to its nearest line. */
export function build(question: Question, code: string): Program | Diagnostic[] {
  const result = assembleScene(sceneOf(question, code, question.tests[0]));
  const [skipped, last] = linesOf(question, code);
  if (result.ok) return result.program;
  return result.diagnostics.map((one) => ({ ...one, line: Math.max(1, Math.min(one.line, last) - skipped) }));
}

export function forbiddenIn(question: Question, code: string, { isa, text }: Program): string | undefined {
  const [skipped, last] = linesOf(question, code);
  const used = text.flatMap(({ words, origins }) =>
    origins.flatMap((origin, i) =>
      // A nop is encoded as a shift or an addition, but is not one.
      origin && origin.line > skipped && origin.line <= last && origin.text.toLowerCase() !== 'nop'
        ? [findSpec(isa, words[i] | 0)?.name, origin.text.split(' ')[0].toLowerCase()]
        : [],
    ),
  );
  return question.forbid?.find((name) => used.includes(name.toLowerCase()));
}

function mismatchOf({ program, run, result, scene }: Played, { expect }: Test): TestOutcome | undefined {
  const { machine } = scene;
  const { registers } = run.stateAt(result.cycles);
  const differs = (where: string, expected: number, found: number): TestOutcome[] =>
    expected === (found | 0)
      ? []
      : [{ code: 'mismatch', where, expected: showWord(expected), found: showWord(found) }];
  const mismatches = [
    ...Object.entries(expect.registers ?? {}).flatMap(([name, value]) =>
      initialState(program, { machine, registers: { [name]: value } }).registers.flatMap(([register, word]) =>
        differs(asWritten(scene.isa, name), word, registers[register]),
      ),
    ),
    ...Object.entries(expect.memory ?? {}).flatMap(([where, values]) =>
      initialState(program, { machine, memory: { [where]: values } }).words.flatMap(([address, word], i) =>
        differs(`mem[${where}${i > 0 ? `+${4 * i}` : ''}]`, word, run.wordsAt(result.cycles, address, 1)[0]),
      ),
    ),
  ];
  const [expected, found] = [expect.output ?? result.output, result.output].map((output) => output.trimEnd());
  if (expected !== found)
    mismatches.push({
      code: 'mismatch',
      expected: expected.slice(0, MAX_TEXT_LENGTH),
      found: found.slice(0, MAX_TEXT_LENGTH),
    });
  return mismatches.at(0);
}

export const setupProblems = (
  scene: Scene,
  program: Program,
  test: Test,
): ReturnType<typeof initialState>['problems'] =>
  [scene.setup, test.expect].flatMap(
    (setup) => initialState(program, { ...setup, machine: scene.machine }).problems,
  );

/**
 * Code that is written as a function returns to where it would otherwise have run on to, unless the question
 * gives a return address of its own.
 */
export function returning(question: Question, code: string, program: Program, test: Test): Scene {
  const scene = sceneOf(question, code, test);
  const ra = findRegister(scene.isa, 'ra');
  const isGiven = Object.keys(scene.setup.registers ?? {}).some(
    (name) => findRegister(scene.isa, name) === ra,
  );
  const segment = program.text.findLast(({ kernel, words }) => !kernel && words.length > 0);
  const returns =
    segment &&
    instructionsIn(segment).some(({ word }) => findSpec(scene.isa, word | 0)?.kind === 'jump-register');
  if (isGiven || !segment || !returns) return scene;
  const after = instructionsIn(segment).find(
    ({ origin }) => origin && origin.line > linesOf(question, code)[1],
  );
  const address = after?.address ?? endOfText(segment);
  return { ...scene, setup: joinSetups(scene.setup, { registers: { ra: hex(address) } }) };
}

interface MemoryRegion {
  readonly name: string;
  readonly words: ReadonlySet<number>;
}

/** The memory that a test fills, expects or points to. */
function regionsOf(
  { setup, machine }: Scene,
  program: Program,
  solution: Program,
  { expect }: Test,
): MemoryRegion[] {
  const stored = [setup, expect].flatMap(({ memory = {} }) => Object.entries(memory));
  const values = [setup, expect].flatMap(({ registers = {}, memory = {} }) => [
    ...Object.values(registers),
    ...Object.values(memory).flat(),
  ]);
  const labels = values
    .filter((value) => solution.symbols.has(`${value}`))
    .map((label) => [`${label}`, 0] as const);
  return [...stored, ...labels].map(([name, value]) => {
    const { words } = initialState(program, { machine, memory: { [name]: value } });
    return { name, words: new Set(words.map(([address]) => address)) };
  });
}

/** Two places that are apart in the solution must be apart in an answer, or what is put in one is found in the other. */
function overlapOf(scene: Scene, program: Program, solution: Program, test: Test): TestOutcome | undefined {
  if (program === solution || program.symbols.size === 0) return undefined;
  const [own, meant] = [
    regionsOf(scene, program, solution, test),
    regionsOf(scene, solution, solution, test),
  ];
  const meet = (places: MemoryRegion[], i: number, k: number): boolean =>
    [...places[i].words].some((word) => places[k].words.has(word));
  for (let k = 0; k < own.length; k++)
    for (let i = 0; i < k; i++)
      if (meet(own, i, k) && !meet(meant, i, k))
        return { code: 'labels-overlap', first: own[i].name, second: own[k].name };
  return undefined;
}

function runTest(
  question: Question,
  code: string,
  program: Program,
  solution: Program,
  test: Test,
): TestOutcome {
  const scene = returning(question, code, program, test);
  const [problem] = setupProblems(scene, program, test);
  if (problem) return { code: 'missing-label', name: 'value' in problem ? `${problem.value}` : problem.code };
  const overlap = overlapOf(scene, program, solution, test);
  if (overlap) return overlap;
  const budget = test.budget ?? question.budget ?? Infinity;
  const limit = Math.max(limitOf(question), Number.isFinite(budget) ? budget : 0);
  const played = play(scene, limit, program);
  const { stop, fault, cycles } = played.result;
  if (stop === 'limit' && question.ends !== 'limit') return { code: 'endless', limit };
  if (fault && question.ends !== 'exception') return { code: 'faulted', fault };
  const mismatch = mismatchOf(played, test);
  // A jump to itself is a way to halt once the work is done. Before that, it is an endless loop.
  if (mismatch && stop === 'idle' && scene.machine.platform === 'standard')
    return { code: 'endless', limit: cycles };
  return mismatch ?? (cycles > budget ? { code: 'too-slow', cycles, budget } : { code: 'passed', cycles });
}

/** A return at the very end, with a nop in its slot if it has one. */
const LAST_RETURN =
  /\b(?:jr\s+(?:\$ra|\$31|ra|x1)|ret|jalr\s+(?:x0|zero)\s*,\s*(?:0\s*\((?:ra|x1)\)|(?:ra|x1)\s*,\s*0))(?:(?:\s|#.*\n)+nop)?(?=(?:\s|#.*\n)*(?:#.*)?$)/i;

/** Filling the memory is slow, so a program that does it once is not run again. */
export function runTests(
  question: Question,
  code: string,
  program: Program,
  solution: Program,
  tests: readonly Test[],
): TestOutcome[] {
  // A budget that was set for code with no return does not pay for one.
  const bare = LAST_RETURN.test(question.solution) ? code : code.replace(LAST_RETURN, '');
  function outcomeOf(test: Test): TestOutcome {
    const outcome = runTest(question, code, program, solution, test);
    const shorter = outcome.code === 'too-slow' && bare !== code ? build(question, bare) : [];
    const again = Array.isArray(shorter) ? outcome : runTest(question, bare, shorter, solution, test);
    return 'cycles' in again ? again : outcome;
  }
  let exhausted = false;
  return tests.map((test) => {
    const outcome: TestOutcome = exhausted ? { code: 'failed' } : outcomeOf(test);
    exhausted ||= outcome.code === 'faulted' && outcome.fault.kind === 'memory-limit';
    return outcome;
  });
}
