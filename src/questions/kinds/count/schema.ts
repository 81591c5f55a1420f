import { z } from 'zod';
import * as keys from '../../model/keys.ts';
import type { Measure } from '../../model/question.ts';
import type { Baseline } from '../../model/task.ts';

export const schema = keys.kindSchema('count', 'A number that comes from running a program.', {
  program: keys.source,
  measure: keys.measure,
  against: z
    .strictObject({ machine: keys.otherMachine, program: keys.source.optional() })
    .optional()
    .describe('The baseline of `speedup` and `saved`.'),
  tolerance: keys.tolerance.optional(),
  answer: keys.scalar.optional().describe(keys.STATED),
});

export type Question = keys.QuestionOf<typeof schema>;

export interface Task {
  readonly measure: Measure;
  readonly unit?: string;
  readonly against?: Baseline;
}

export type Answer = string;
