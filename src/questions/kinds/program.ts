import { accountFor } from '../accounting.ts';
import type { Kind, Solved } from '../kind.ts';
import type { Note, TestOutcome } from '../notes.ts';
import { isOversized, limitOf, play } from '../play.ts';
import { type Problem, Unsolvable } from '../problems.ts';
import {
  build,
  forbiddenIn,
  MAX_TEXT_LENGTH,
  returning,
  runTests,
  sceneOf,
  setupProblems,
} from '../program-tests.ts';
import { MAX_PROGRAM_LENGTH } from '../question.ts';
import { ifReadable, refuse, textOf } from '../reading.ts';
import type { Test } from '../shown.ts';
import { emptyLike, expectsConstants, unknownNames } from '../slips/tests.ts';
import { warnIf } from '../warnings.ts';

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
    return text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text;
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

    const mark: Solved<'program'>['mark'] = (code, forMarker) => {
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
