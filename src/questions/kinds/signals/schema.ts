import { z } from 'zod';
import { cycle, kindSchema, type QuestionOf, scalar, shortName, source, STATED } from '../../model/keys.ts';

export const schema = kindSchema('signals', 'Control lines in one cycle.', {
  program: source,
  cycle,
  signals: z.array(shortName).min(1).max(16).describe('Such as ForwardA, Stall, RegWrite or ID/EX.MemRead.'),
  answer: z.record(z.string(), scalar).optional().describe(`By name. ${STATED}`),
});

export type Question = QuestionOf<typeof schema>;
