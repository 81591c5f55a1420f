import { z } from 'zod';
import { cycle, kindSchema, type QuestionOf, scalar, shortName, source, STATED } from '../../model/keys.ts';
import type { Field } from '../../solving/probes.ts';

export const schema = kindSchema('value', 'The value of a register, a word of memory or a latch.', {
  program: source,
  cycle: cycle.optional().describe('Without it, the end of the run.'),
  of: z
    .union([shortName, z.array(shortName).min(1).max(16)])
    .describe('A register, mem[ADDRESS], or a field such as EX/MEM.ALUResult.'),
  answer: z
    .union([scalar, z.record(z.string(), scalar)])
    .optional()
    .describe(STATED),
});

export type Question = QuestionOf<typeof schema>;

export interface Task {
  readonly cycle?: number;
  readonly fields: readonly Field[];
}

/** One for each field. */
export type Answer = readonly string[];
