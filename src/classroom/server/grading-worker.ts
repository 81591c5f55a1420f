// A thread that solves and grades, so that no answer can hold up the server.
import { parentPort } from 'node:worker_threads';
import { Exercise } from '../../questions/grading/exercise.ts';
import { type Question, type Shown, solverOf } from '../../questions/kinds/registry.ts';
import type { Solution } from '../../questions/model/verdict.ts';

/** `question` is JSON, which also names it. With no `answer`, the reply is the question's `Worked`. */
export interface Request {
  readonly question: string;
  readonly answer?: { readonly value: unknown };
}

export interface Worked {
  readonly shown: Shown;
  readonly solution: Solution;
  /** The key in short, as the gradebook has it. */
  readonly expected: string;
}

const KEPT_EXERCISES = 8;
const exercises = new Map<string, Exercise>();

function exerciseOf(json: string): Exercise {
  const known = exercises.get(json);
  if (known) return known;
  if (exercises.size >= KEPT_EXERCISES) exercises.clear();
  const question = JSON.parse(json) as Question;
  const exercise = new Exercise(solverOf(question.kind), question);
  exercises.set(json, exercise);
  return exercise;
}

const worked = (exercise: Exercise): Worked => ({
  shown: exercise.present(),
  solution: exercise.explain(),
  expected: exercise.solver.text(exercise.key, exercise.solved.task),
});

parentPort?.on('message', ({ question, answer }: Request) => {
  const exercise = exerciseOf(question);
  parentPort?.postMessage(answer ? exercise.grade(answer.value) : worked(exercise));
});
