import { ifReadable, refuse, textOf } from '../../answers/reading.ts';
import type { Note, TestOutcome } from '../../model/notes.ts';
import { type Problem, Unsolvable } from '../../model/problems.ts';
import { MAX_PROGRAM_LENGTH } from '../../model/question.ts';
import type { Solved, Solver } from '../../model/solver.ts';
import { warnIf } from '../../model/warnings.ts';
import { accountFor } from '../../solving/accounting.ts';
import { assembleScene, isOversized, limitOf, play } from '../../solving/play.ts';
import {
  build,
  forbiddenIn,
  framed,
  linesOf,
  MAX_TEXT_LENGTH,
  returning,
  runTests,
  sceneOf,
  setupProblems,
} from './run-tests.ts';
import type { Answer, Question, Task, Test } from './schema.ts';
import { emptyLike, expectsConstants, foreignNames, unknownNames } from './warnings.ts';

const CREDIT: Readonly<Partial<Record<TestOutcome['code'], number>>> = { passed: 1, 'too-slow': 0.5 };
const isRight = (outcome: TestOutcome): outcome is Extract<TestOutcome, { cycles: number }> =>
  'cycles' in outcome;
const totalOf = (outcomes: readonly TestOutcome[]): number =>
  outcomes.filter(isRight).reduce((sum, { cycles }) => sum + cycles, 0);

const notesOf = (tests: readonly Test[], outcomes: readonly TestOutcome[], forMarker = false): Note[] =>
  outcomes.map((outcome, i) => {
    const hidden = tests[i].hidden === true;
    const secret = hidden && !forMarker && !isRight(outcome) && outcome.code !== 'endless';
    return { code: 'test', test: i + 1, hidden, outcome: secret ? { code: 'failed' } : outcome };
  });

export const solver: Solver<Question, Task, Answer> = {
  gives: 'code',
  openEnded: true,
  textsOf: ({ tests }) => tests.map(({ name }, i) => [['tests', i, 'name'], name]),
  withoutHidden: (question) => ({ ...question, tests: question.tests.filter(({ hidden }) => !hidden) }),
  warnAsWritten: foreignNames,

  read(raw) {
    const code = textOf(raw, MAX_PROGRAM_LENGTH).replaceAll(/\r\n?/g, '\n');
    return code.trim() === '' ? refuse({ code: 'empty' }) : code;
  },
  text(code) {
    const statements = code.split('\n').map((line) => line.replace(/#.*/, '').trim().replaceAll(/\s+/g, ' '));
    const text = statements.filter(Boolean).join('; ');
    return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
  },

  precheck(code, task, isa, machine) {
    const result = assembleScene({ isa, program: framed(task, code), machine, setup: {} });
    if (result.ok) return undefined;
    const [skipped] = linesOf(task, code);
    const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
    const diagnostics = errors.map((one) => ({ ...one, line: Math.max(1, one.line - skipped) }));
    return { code: 'assembly', diagnostics };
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
    const outcomes = runTests(question, solution, program, program, tests);
    const keyScene = returning(question, solution, program, tests[0]);

    const mark: Solved<Task, Answer>['mark'] = (code, forMarker) => {
      const built = build(question, code);
      if (Array.isArray(built)) refuse({ code: 'assembly', diagnostics: built });
      if (isOversized(built) && !isOversized(program)) refuse({ code: 'too-long' });
      const name = forbiddenIn(question, code, built);
      if (name) return { score: 0, feedback: [{ code: 'forbidden', name }] };
      const found = runTests(question, code, built, program, tests);
      const toShow = shown.find((_, i) => found[i].code !== 'passed') ?? shown.at(0);
      return {
        score: found.reduce((sum, outcome) => sum + (CREDIT[outcome.code] ?? 0), 0) / tests.length,
        feedback: notesOf(tests, found, forMarker),
        wrong: found.flatMap((outcome, i) => (outcome.code === 'passed' ? [] : [`${i}`])),
        cycles: found.every(isRight) ? totalOf(found) : undefined,
        scene: toShow && returning(question, code, built, toShow),
      };
    };

    const empty = emptyLike(question, program);
    let emptyScore: number | undefined;
    const scoreOfEmpty = (): number => (emptyScore ??= ifReadable(() => mark(empty).score) ?? 0);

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
      wrongAnswer: () => (starter.trim() && !Array.isArray(build(question, starter)) ? starter : empty),
      mark,
      explain: () => [
        { code: 'listing', program: solution },
        ...notesOf(tests, outcomes),
        ...accountFor(play(keyScene, limitOf(question))),
      ],
      hints: () => ['correct-first', ...(budget ? ['fill-gaps' as const] : [])],
      check() {
        const problems = outcomes.flatMap((outcome, i): Problem[] =>
          outcome.code === 'passed'
            ? []
            : [{ code: 'solution-fails', test: pathOf(tests[i])[1] + 1, outcome, path: pathOf(tests[i]) }],
        );
        const name = forbiddenIn(question, solution, program);
        if (name) problems.push({ code: 'solution-forbidden', name, path: ['solution'] });
        if (starter && ifReadable(() => mark(starter).score) === 1)
          problems.push({ code: 'starter-passes', path: ['starter'] });
        else if (scoreOfEmpty() === 1) problems.push({ code: 'empty-passes', path: ['tests'] });
        return [...problems, ...unknownNames(question)];
      },
      warn: () => [
        ...warnIf(scoreOfEmpty() >= 0.5 && scoreOfEmpty() < 1, {
          code: 'empty-earns',
          percent: Math.floor(100 * scoreOfEmpty()),
          path: ['tests'],
        }),
        ...warnIf(scoreOfEmpty() < 1 && expectsConstants(question), {
          code: 'constant-passes',
          path: ['tests'],
        }),
      ],
    };
  },
};
