// All that an exercise needs once the reader asks for a verdict, a hint or the solution. It is fetched then.
import { Exercise } from '../grading/exercise.ts';
import type { Question } from '../kinds/registry.ts';
import { loadSolver } from '../grading/load-solver.ts';

export { default as Feedback } from './Feedback.svelte';
export { default as NoteText } from './NoteText.svelte';
export { default as WorkedSolution } from './WorkedSolution.svelte';

export const solve = async (question: Question): Promise<Exercise> =>
  new Exercise(await loadSolver(question.kind), question);
