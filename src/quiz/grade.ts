import { type Exercise, readAnswer } from '../questions/grading/exercise.ts';
import type { Question } from '../questions/kinds/registry.ts';
import { type Problem, spoilsMarks } from '../questions/model/problems.ts';
import { examine } from '../questions/verifying/verify.ts';
import { BLANK, columnsOf, type Gradebook, gradebookOf, type Result, resultOf } from './gradebook.ts';
import { questionFor, type VariedQuiz } from './quiz.ts';
import { type Reason, reasonOf } from './reason.ts';
import type { Submission } from './submission.ts';
import type { Task } from './task.ts';

const MAX_TEXT_LENGTH = 200;

const isEmpty = (answer: unknown): boolean =>
  typeof answer === 'object' && answer !== null
    ? Object.values(answer).every(isEmpty)
    : `${answer ?? ''}`.trim() === '';

/** The answer with a wrong value in place of one part, which is a key, an index or `row:column`. */
function withWrongPart(answer: unknown, [key, ...rest]: readonly string[], wrong: unknown): unknown {
  if (key === undefined) return wrong;
  const partOf = (whole: unknown): unknown => (whole as Record<string, unknown> | undefined)?.[key];
  return Object.assign(Array.isArray(answer) ? [] : {}, answer, {
    [key]: withWrongPart(partOf(answer), rest, partOf(wrong)),
  });
}

const asGiven = (answer: unknown): string =>
  (typeof answer === 'string' ? answer : JSON.stringify(answer)).slice(0, MAX_TEXT_LENGTH);

function ungraded({ isa }: Question, exercise: Exercise | undefined, answer: unknown): Result {
  const reading = exercise && readAnswer(exercise.solver, exercise.solved.task, answer);
  if (isEmpty(answer) && !reading?.ok) return BLANK;
  return {
    status: 'undecided',
    score: 0,
    text: reading?.ok ? reading.text : asGiven(answer),
    reason: { isa, faultyKey: true },
  };
}

/** A student who has handed in cannot be asked again, so a blank that is empty or unreadable costs only its own share. */
function gradeAnswer(exercise: Exercise, answer: unknown): Result {
  const { isa } = exercise.question;
  let verdict = exercise.grade(answer, 1, true);
  if (verdict.status !== 'unreadable') return resultOf(verdict, isa);
  if (isEmpty(answer)) return BLANK;
  const text = asGiven(answer);
  const faults = new Map<string | undefined, Reason['unreadable']>();
  const hasShares = typeof answer === 'object' && exercise.solver.gives === 'facts';
  while (verdict.status === 'unreadable' && !faults.has(verdict.reason.part)) {
    const { part } = verdict.reason;
    faults.set(part, reasonOf(verdict, isa)?.unreadable);
    if (part === undefined || !hasShares) break;
    answer = withWrongPart(answer, part.split(':'), exercise.wrongAnswer());
    verdict = exercise.grade(answer, 0);
  }
  const reason = {
    ...reasonOf(verdict, isa),
    isa,
    unreadable: [...faults.values()].flatMap((found) => found ?? []),
  };
  if (verdict.status === 'unreadable' || verdict.score === 0)
    return { status: 'unreadable', score: 0, text, reason };
  return { status: verdict.status, score: verdict.score, text, reason };
}

/**
 * Grades each student on the variants that their id gives. It goes variant by variant, so that each is solved once
 * and only one is in memory. The answers to one that has no sound key are undecided. `onfault` is told of
 * every fault.
 */
export function* gradeAll(
  quiz: VariedQuiz,
  submissions: readonly Submission[],
  onfault?: (id: string, problem: Problem, question: Question) => void,
): Task<Gradebook> {
  const results = submissions.map((): Result[] => []);
  let done = 0;
  for (const [column, item] of quiz.items.entries()) {
    const takers = new Map<Question, number[]>();
    submissions.forEach(({ student, isa }, row) => {
      const question = questionFor(quiz, item, student.id, isa);
      if (!takers.get(question)?.push(row)) takers.set(question, [row]);
    });
    for (const [question, rows] of takers) {
      const { exercise, problems } = examine(question);
      for (const problem of problems) onfault?.(item.id, problem, question);
      const isSound = exercise && !problems.some(spoilsMarks);
      const expected = isSound ? exercise.solver.text(exercise.key, exercise.solved.task) : undefined;
      const graded = new Map<string, Result>();
      for (const row of rows) {
        const { answers } = submissions[row];
        const answer = Object.hasOwn(answers, item.id) ? answers[item.id] : undefined;
        const key = JSON.stringify(answer);
        const result = graded.get(key) ?? {
          ...(answer === undefined
            ? BLANK
            : isSound
              ? gradeAnswer(exercise, answer)
              : ungraded(question, exercise, answer)),
          expected,
        };
        graded.set(key, result);
        results[row][column] = result;
        yield ++done / (quiz.items.length * submissions.length);
      }
    }
  }
  return gradebookOf(
    columnsOf(quiz),
    submissions.map(({ student }, row) => ({ ...student, results: results[row] })),
  );
}
