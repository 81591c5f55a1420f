import { z } from 'zod';
import type { DependenceKind } from '../../../../sim-core/analysis/dependences.ts';
import * as keys from '../../model/keys.ts';
import type { Line } from '../../model/task.ts';

export const schema = keys.kindSchema('dependences', 'Mark the dependences, and say which are hazards.', {
  program: keys.source,
  kinds: z.array(keys.dependenceKind).min(1).max(3).optional().describe('The default is RAW alone.'),
  hazards: z.union([keys.hazards, z.literal(false)]).optional(),
  answer: z
    .array(z.string().max(60))
    .max(100)
    .optional()
    .describe(`Such as "RAW 1 2 hazard". ${keys.STATED}`),
});

export type Question = keys.QuestionOf<typeof schema>;

export interface DependenceMark {
  readonly kind: DependenceKind;
  readonly from: number;
  readonly to: number;
  readonly hazard?: boolean;
}

export interface Task {
  readonly lines: readonly Line[];
  readonly kinds: readonly DependenceKind[];
  /** False if hazards are not asked for. */
  readonly hazards: 'unforwarded' | 'stalls' | false;
}

export type Answer = readonly DependenceMark[];
