import { z } from 'zod';
import * as keys from '../../model/keys.ts';

export const schema = keys.kindSchema('signals', 'Control lines in one cycle.', {
  program: keys.source,
  cycle: keys.cycle,
  signals: z
    .array(keys.shortName)
    .min(1)
    .max(16)
    .describe('Such as ForwardA, Stall, RegWrite or ID/EX.MemRead.'),
  answer: z.record(z.string(), keys.scalar).optional().describe(`By name. ${keys.STATED}`),
});

export type Question = keys.QuestionOf<typeof schema>;
