// A thread that solves and grades, so that no answer can hold up the server.
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { type MessagePort, parentPort } from 'node:worker_threads';
import { Exercise } from '../../questions/grading/exercise.ts';
import { loadSolver } from '../../questions/grading/load-solver.ts';
import type { Question, Shown } from '../../questions/kinds/registry.ts';
import type { Solution } from '../../questions/model/verdict.ts';

export interface Worked {
  readonly shown: Shown;
  readonly solution: Solution;
  /** The key in short, as the gradebook has it. */
  readonly expected: string;
}

const KEPT_EXERCISES = 8;
const exercises = new Map<string, Exercise>();

async function exerciseOf(json: string): Promise<Exercise> {
  const known = exercises.get(json);
  if (known) return known;
  if (exercises.size >= KEPT_EXERCISES) exercises.clear();
  const question = JSON.parse(json) as Question;
  const exercise = new Exercise(await loadSolver(question.kind), question);
  exercises.set(json, exercise);
  return exercise;
}

/** A question comes as JSON, which also names it. */
const api = {
  async solve(question: string): Promise<Worked> {
    const exercise = await exerciseOf(question);
    return {
      shown: exercise.present(),
      solution: exercise.explain(),
      expected: exercise.solver.text(exercise.key, exercise.solved.task),
    };
  },
  grade: async (question: string, answer: unknown) => (await exerciseOf(question)).grade(answer),
};
export type GradingApi = typeof api;

expose(api, nodeEndpoint(parentPort as MessagePort));
