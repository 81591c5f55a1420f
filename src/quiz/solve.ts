import { versionFor } from '../questions/files/entry.ts';
import { Exercise } from '../questions/grading/exercise.ts';
import { solverOf } from '../questions/kinds/registry.ts';
import type { Family } from '../questions/model/question.ts';
import type { Variant, VariedQuiz } from './quiz.ts';
import type { Task } from './task.ts';

/** For a variant that has been generated or verified. */
export function solve(variant: Variant, family: Family): Exercise {
  const question = versionFor(variant, family);
  return new Exercise(solverOf(question.kind), question);
}

/** What `make` gives for each variant of each question. */
export function* eachVariant<T>({ items }: VariedQuiz, make: (variant: Variant) => T): Task<T[][]> {
  const total = items.reduce((sum, { variants }) => sum + variants.length, 0);
  const made = items.map((): T[] => []);
  let done = 0;
  for (const [i, { variants }] of items.entries())
    for (const variant of variants) {
      made[i].push(make(variant));
      yield ++done / total;
    }
  return made;
}
