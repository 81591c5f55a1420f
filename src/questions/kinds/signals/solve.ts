import type { Solver } from '../../model/solver.ts';
import type { Answer, Task } from '../value/schema.ts';
import { blanks, solveBlanks } from '../value/solve.ts';
import type { Question } from './schema.ts';

export const solver: Solver<Question, Task, Answer> = {
  ...blanks,
  solve: (question) => solveBlanks(question, question.signals, 'signals'),
};
