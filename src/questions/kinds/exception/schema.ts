import { z } from 'zod';
import type { FaultKind } from '../../../../sim-core/records/result.ts';
import * as keys from '../../model/keys.ts';
import type { Line } from '../../model/task.ts';

export const schema = keys.kindSchema('exception', 'Give the EPC, the cause and the squashed instructions.', {
  program: keys.source,
  nth: z.int().min(1).max(100).optional().describe('Which exception or interrupt. The default is the first.'),
  ask: z
    .array(z.enum(['epc', 'cause', 'cycle', 'squashed']))
    .min(1)
    .max(4)
    .optional()
    .describe('The default is epc, cause and squashed.'),
  answer: z
    .strictObject({
      epc: keys.scalar.optional(),
      cause: z.string().max(40).optional(),
      cycle: keys.cycle.optional(),
      squashed: z.array(keys.position).max(64).optional(),
    })
    .optional()
    .describe(keys.STATED),
});

export type Question = keys.QuestionOf<typeof schema>;

export interface Task {
  readonly lines: readonly Line[];
  readonly nth: number;
  readonly ask: readonly ('epc' | 'cause' | 'cycle' | 'squashed')[];
  readonly causes: readonly FaultKind[];
}

/** `cause` is one of `causes`. `squashed` includes the instruction that faults. */
export interface Answer {
  readonly epc?: string;
  readonly cause?: string;
  readonly cycle?: string;
  readonly squashed?: readonly number[];
}
