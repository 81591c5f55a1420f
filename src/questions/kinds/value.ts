import type { Kind } from '../kind.ts';
import { blanks, solveBlanks } from '../named-values.ts';

export const kind: Kind<'value'> = {
  gives: 'facts',
  ...blanks,
  solve: (question) => solveBlanks(question, [question.of].flat(), 'of'),
};
