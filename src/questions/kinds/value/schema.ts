import { z } from 'zod';
import * as keys from '../../model/keys.ts';
import type { Field } from '../../solving/probes.ts';

export const schema = keys.kindSchema('value', 'The value of a register, a word of memory or a latch.', {
  program: keys.source,
  cycle: keys.cycle.optional().describe('Without it, the end of the run.'),
  of: z
    .union([keys.shortName, z.array(keys.shortName).min(1).max(16)])
    .describe('A register, mem[ADDRESS], or a field such as EX/MEM.ALUResult.'),
  answer: z
    .union([keys.scalar, z.record(z.string(), keys.scalar)])
    .optional()
    .describe(keys.STATED),
});

export type Question = keys.QuestionOf<typeof schema>;

export interface Task {
  readonly cycle?: number;
  readonly fields: readonly Field[];
}

/** One for each field. */
export type Answer = readonly string[];
