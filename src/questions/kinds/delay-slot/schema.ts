import * as keys from '../../model/keys.ts';
import type { Rearrangeable } from '../../model/task.ts';

export const schema = keys.kindSchema(
  'delay-slot',
  'Choose an instruction to replace the nop in a delay slot.',
  keys.rearranged,
);

export type Question = keys.QuestionOf<typeof schema>;

export interface Task extends Rearrangeable {
  readonly slot: number;
  /** The lines that can be picked. `slot` is among them, and keeps the nop. */
  readonly candidates: readonly number[];
  /** This line is copied, and the branch then goes to the one after it. Any other is moved. */
  readonly target?: number;
}

/** -1 until a line is picked. */
export type Answer = number;
