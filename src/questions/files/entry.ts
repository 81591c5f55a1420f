import type { Question } from '../kinds/registry.ts';
import type { Family, Text } from '../model/question.ts';

/** A question of a file, in each instruction set that it is written for. */
export interface Entry {
  readonly id: string;
  /** Whether `isa` ties it to one set on purpose. */
  readonly pinned: boolean;
  readonly versions: Partial<Record<Family, Question>>;
}

export interface Quiz {
  readonly title: Text;
  readonly description?: Text;
  readonly questions: readonly Entry[];
}

/** The version for a reader's instruction set, or the only one that there is. */
export const versionFor = ({ versions }: Entry, family: Family): Question =>
  (versions[family] ?? versions.mips ?? versions.riscv) as Question;
