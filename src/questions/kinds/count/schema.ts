import { z } from 'zod';
import {
  kindSchema,
  measure,
  otherMachine,
  type QuestionOf,
  scalar,
  source,
  STATED,
  tolerance,
} from '../../model/keys.ts';
import type { Measure } from '../../model/question.ts';
import type { Baseline } from '../../model/task.ts';

export const schema = kindSchema('count', 'A number that comes from running a program.', {
  program: source,
  measure,
  against: z
    .strictObject({ machine: otherMachine, program: source.optional() })
    .optional()
    .describe('The baseline of `speedup` and `saved`.'),
  tolerance: tolerance.optional(),
  answer: scalar.optional().describe(STATED),
});

export type Question = QuestionOf<typeof schema>;

export interface Task {
  readonly measure: Measure;
  readonly unit?: string;
  readonly against?: Baseline;
}

export type Answer = string;
