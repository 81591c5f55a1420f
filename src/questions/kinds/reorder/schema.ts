import * as keys from '../../model/keys.ts';
import type { Rearrangeable } from '../../model/task.ts';

export const schema = keys.kindSchema('reorder', 'Reorder a block for the fewest cycles.', {
  ...keys.rearranged,
  block: keys.shortName
    .optional()
    .describe('The label at which the block starts. Without it, the first instruction.'),
});

export type Question = keys.QuestionOf<typeof schema>;

export interface Task extends Rearrangeable {
  /** The `count` lines from `first` on may move; labels stay where they are. */
  readonly first: number;
  readonly count: number;
}

/** The indices of the lines that may move, in their new order. */
export type Answer = readonly number[];
