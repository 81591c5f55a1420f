import { z } from 'zod';
import { kindSchema, type QuestionOf, source, STATED } from '../../model/keys.ts';
import type { Line } from '../../model/task.ts';

export const schema = kindSchema(
  'nops',
  'Insert the fewest nops that make a program right with no interlock.',
  {
    program: source,
    answer: z.int().min(0).optional().describe(`The fewest nops. ${STATED}`),
  },
);

export type Question = QuestionOf<typeof schema>;

export interface Task {
  readonly lines: readonly Line[];
}

/** The number of nops before each line. */
export type Answer = readonly number[];
