import type { Diagnostic } from '../../../sim-core/assembler/assemble.ts';
import type { Program } from '../../../sim-core/assembler/program.ts';
import { findSpec } from '../../../sim-core/isa/decode.ts';
import { joinSetups } from '../../../sim-core/run/setup-comments.ts';
import { initialState } from '../../../sim-core/run/setup.ts';
import { accountFor } from '../accounting.ts';
import type { Kind, Solved } from '../kind.ts';
import type { Note, TestOutcome } from '../notes.ts';
import { showWord } from '../numbers.ts';
import { assembleScene, isOversized, limitOf, machineOf, play, type Played } from '../play.ts';
import { type Problem, Unsolvable } from '../problems.ts';
import { MAX_PROGRAM_LENGTH, type Question } from '../question.ts';
import { ifReadable, refuse, textOf } from '../reading.ts';
import { asWritten } from '../register-names.ts';
import type { Test } from '../shown.ts';
import type { Scene } from '../verdict.ts';

const LONGEST_TEXT = 200;
type Asked = Question<'program'>;

/** Where the student's code starts and ends in the whole source. */
const linesOf = ({ before }: Asked, code: string): [skipped: number, last: number] => {
  const skipped = before ? before.trimEnd().split('\n').length : 0;
  return [skipped, skipped + code.split('\n').length];
};

const sceneOf = (question: Asked, code: string, test: Test): Scene => ({
  isa: question.isa,
  program: [
    ...(question.before ? [question.before.trimEnd()] : []),
    code,
    ...(question.after ? [question.after] : []),
  ].join('\n'),
  machine: machineOf(question),
  setup: joinSetups(question, test),
});

/** Diagnostics count lines from the top of the student's code. Those of the fixed code go to its nearest line. */
function build(question: Asked, code: string): Program | Diagnostic[] {
  const result = assembleScene(sceneOf(question, code, question.tests[0]));
  const [skipped, last] = linesOf(question, code);
  if (result.ok) return result.program;
  return result.diagnostics.map((one) => ({ ...one, line: Math.max(1, Math.min(one.line, last) - skipped) }));
}

function forbiddenIn(question: Asked, code: string, { isa, text }: Program): string | undefined {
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
  const { cells } = run.stateAt(result.cycles);
  const differs = (where: string, expected: number, found: number): TestOutcome[] =>
    expected === (found | 0)
      ? []
      : [{ code: 'mismatch', where, expected: showWord(expected), found: showWord(found) }];
  const mismatches = [
    ...Object.entries(expect.registers ?? {}).flatMap(([name, value]) =>
      initialState(program, { machine, registers: { [name]: value } }).cells.flatMap(([cell, word]) =>
        differs(asWritten(scene.isa, name), word, cells[cell]),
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
      expected: expected.slice(0, LONGEST_TEXT),
      found: found.slice(0, LONGEST_TEXT),
    });
  return mismatches.at(0);
}

const setupProblems = (
  scene: Scene,
  program: Program,
  test: Test,
): ReturnType<typeof initialState>['problems'] =>
  [scene.setup, test.expect].flatMap(
    (setup) => initialState(program, { ...setup, machine: scene.machine }).problems,
  );

function runTest(question: Asked, code: string, program: Program, test: Test): TestOutcome {
  const scene = sceneOf(question, code, test);
  const [problem] = setupProblems(scene, program, test);
  if (problem) return { code: 'missing-label', name: 'value' in problem ? `${problem.value}` : problem.code };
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

/** Filling the memory is slow, so a program that does it once is not run again. */
function runTests(question: Asked, code: string, program: Program, tests: readonly Test[]): TestOutcome[] {
  let exhausted = false;
  return tests.map((test) => {
    const outcome: TestOutcome = exhausted ? { code: 'failed' } : runTest(question, code, program, test);
    exhausted ||= outcome.code === 'faulted' && outcome.fault.kind === 'memory-limit';
    return outcome;
  });
}

const CREDIT: Readonly<Partial<Record<TestOutcome['code'], number>>> = { passed: 1, 'too-slow': 0.5 };
const isRight = (outcome: TestOutcome): outcome is Extract<TestOutcome, { cycles: number }> =>
  'cycles' in outcome;
const totalOf = (outcomes: readonly TestOutcome[]): number =>
  outcomes.filter(isRight).reduce((sum, { cycles }) => sum + cycles, 0);

const notesOf = (tests: readonly Test[], outcomes: readonly TestOutcome[]): Note[] =>
  outcomes.map((outcome, i) => {
    const hidden = tests[i].hidden === true;
    const secret = hidden && !isRight(outcome) && outcome.code !== 'endless';
    return { code: 'test', test: i + 1, hidden, outcome: secret ? { code: 'failed' } : outcome };
  });

export const kind: Kind<'program'> = {
  gives: 'code',
  openEnded: true,
  textsOf: ({ tests }) => tests.map(({ name }, i) => [['tests', i, 'name'], name]),

  read(raw) {
    const code = textOf(raw, MAX_PROGRAM_LENGTH).replaceAll(/\r\n?/g, '\n');
    return code.trim() === '' ? refuse({ code: 'empty' }) : code;
  },
  text(code) {
    const statements = code.split('\n').map((line) => line.replace(/#.*/, '').trim().replaceAll(/\s+/g, ' '));
    const text = statements.filter(Boolean).join('; ');
    return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  },

  solve(question) {
    const { solution, starter = '', before, after, budget, forbid = [] } = question;
    // Shown tests come first, so that a test has the same number for the student and in the feedback.
    const shown = question.tests.filter(({ hidden }) => !hidden);
    const tests = [...shown, ...question.tests.filter(({ hidden }) => hidden)];
    const pathOf = (test: Test): [string, number] => ['tests', question.tests.indexOf(test)];
    const program = build(question, solution);
    if (Array.isArray(program))
      throw new Unsolvable(
        ...program.map((diagnostic) => ({ code: 'assembly' as const, diagnostic, path: ['solution'] })),
      );
    for (const test of tests) {
      const [problem] = setupProblems(sceneOf(question, solution, test), program, test);
      if (problem) throw new Unsolvable({ code: 'setup', problem, path: pathOf(test) });
    }
    const outcomes = runTests(question, solution, program, tests);
    const keyScene = sceneOf(question, solution, tests[0]);

    const mark: Solved<'program'>['mark'] = (code) => {
      const built = build(question, code);
      if (Array.isArray(built)) refuse({ code: 'assembly', diagnostics: built });
      if (isOversized(built) && !isOversized(program)) refuse({ code: 'too-long' });
      const name = forbiddenIn(question, code, built);
      if (name) return { score: 0, feedback: [{ code: 'forbidden', name }] };
      const found = runTests(question, code, built, tests);
      const toShow = shown.find((_, i) => found[i].code !== 'passed') ?? shown.at(0);
      return {
        score: found.reduce((sum, outcome) => sum + (CREDIT[outcome.code] ?? 0), 0) / tests.length,
        feedback: notesOf(tests, found),
        wrong: found.flatMap((outcome, i) => (outcome.code === 'passed' ? [] : [`${i}`])),
        cycles: found.every(isRight) ? totalOf(found) : undefined,
        scene: toShow && sceneOf(question, code, toShow),
      };
    };

    return {
      task: {
        starter,
        before,
        after,
        budget,
        forbid,
        tests: shown,
        hiddenTests: tests.length - shown.length,
      },
      value: '',
      basis: tests.some((test) => test.budget ?? budget)
        ? outcomes.map((outcome) => (isRight(outcome) ? outcome.cycles : '-')).join()
        : outcomes.map((outcome) => outcome.code).join(),
      key: solution,
      keyScene,
      wrongAnswer: () =>
        starter.trim() && !Array.isArray(build(question, starter))
          ? starter
          : `${[...program.symbols.keys()]
              .filter((label) => solution.includes(`${label}:`))
              .map((label) => `${label}:\n`)
              .join('')}nop`,
      mark,
      explain: () => [
        { code: 'listing', program: solution },
        ...notesOf(tests, outcomes),
        ...accountFor(play(keyScene, limitOf(question))),
      ],
      hints: () => [
        { code: 'hint', name: 'correct-first' },
        ...(budget ? [{ code: 'hint', name: 'fill-gaps' } as const] : []),
      ],
      check() {
        const problems = outcomes.flatMap((outcome, i): Problem[] =>
          outcome.code === 'passed'
            ? []
            : [{ code: 'solution-fails', test: pathOf(tests[i])[1] + 1, outcome, path: pathOf(tests[i]) }],
        );
        const name = forbiddenIn(question, solution, program);
        if (name) problems.push({ code: 'solution-forbidden', name, path: ['solution'] });
        if (ifReadable(() => mark(starter).score) === 1)
          problems.push({ code: 'starter-passes', path: ['starter'] });
        return problems;
      },
    };
  },
};
