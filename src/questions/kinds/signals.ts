import type { Kind } from '../kind.ts';
import { blanks, solveBlanks } from '../named-values.ts';

export const kind: Kind<'signals'> = {
  gives: 'facts',
  ...blanks,
  solve: (question) => solveBlanks(question, question.signals, 'signals'),
};
