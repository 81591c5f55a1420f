import { z } from 'zod';
import * as keys from '../../model/keys.ts';

export const schema = keys.kindSchema('predictor', "Trace the machine's predictor on a list of outcomes.", {
  outcomes: z.string().max(1000).describe('Such as "T T N", or "0x40:T 0x48:N" for several branches.'),
  repeat: z.int().min(1).max(32).optional(),
  ask: z
    .array(z.enum(['prediction', 'state']))
    .min(1)
    .max(2)
    .optional()
    .describe('The default is both, if the predictor has one table of counters.'),
  answer: z.int().min(0).optional().describe(`The number of mispredictions. ${keys.STATED}`),
});

export type Question = keys.QuestionOf<typeof schema>;

export interface Task {
  readonly branches: readonly { readonly taken: boolean; readonly address?: number }[];
  /** A prediction is T or N. A state is the counter after the branch, in `bits` binary digits. */
  readonly ask: readonly ('prediction' | 'state')[];
  readonly bits: number;
}

/** By branch, then in the order of `ask`. */
export type Answer = readonly (readonly string[])[];
