// A thread that solves and grades, so that no answer can hold up the server.
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { Exercise } from '../../questions/grading/exercise.ts';
import { type Question, type Shown, solverOf } from '../../questions/kinds/registry.ts';
import type { Solution } from '../../questions/model/verdict.ts';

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

/** A question comes as JSON, which also names it. */
const api = {
  solve(question: string): Worked {
    const exercise = exerciseOf(question);
    return {
      shown: exercise.present(),
      solution: exercise.explain(),
      expected: exercise.solver.text(exercise.key, exercise.solved.task),
    };
  },
  grade: (question: string, answer: unknown) => exerciseOf(question).grade(answer),
};
export type GradingApi = typeof api;

expose(api, nodeEndpoint(parentPort as MessagePort));
