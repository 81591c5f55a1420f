import { z } from 'zod';
import * as keys from '../../model/keys.ts';

export const schema = keys.kindSchema('diagram', 'Fill in the timing diagram.', {
  program: keys.source,
  given: z.int().min(0).optional().describe('Rows that are filled in already. The default is 1.'),
  rows: z.int().min(1).max(24).optional().describe('Asks only for the first rows.'),
  answer: z
    .array(z.string().max(400))
    .max(24)
    .optional()
    .describe(`Each row's cells, after its first cycle if you wish: "4: IF ID EX". ${keys.STATED}`),
});

export type Question = keys.QuestionOf<typeof schema>;

export interface Task {
  /** The instructions that complete, in order. `given` holds a row that is filled in already. */
  readonly rows: readonly { readonly text: string; readonly given?: readonly string[] }[];
  /** More than the answer needs, so that the width does not give the count away. */
  readonly columns: number;
  readonly stages: readonly string[];
}

/** By row, given ones included, then by cycle from 1. An empty cell is ''. */
export type Answer = readonly (readonly string[])[];
