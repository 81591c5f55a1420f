// All that an exercise needs once the reader asks for a verdict, a hint or the solution. It is fetched then.
import { Exercise } from '../exercise.ts';
import { loadKind } from '../load.ts';
import type { Question } from '../question.ts';

export { default as Feedback } from './Feedback.svelte';
export { default as NoteText } from './NoteText.svelte';
export { default as WorkedSolution } from './WorkedSolution.svelte';

export const solve = async (question: Question): Promise<Exercise> =>
  new Exercise(await loadKind(question.kind), question);
