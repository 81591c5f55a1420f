import type { KindName, Question } from '../kinds/registry.ts';
import type { Difficulty } from '../model/question.ts';
import type { Random } from '../solving/random.ts';

/** A question without what every generated one has. Its program is a list of statements and labels. */
export type Draft<K extends KindName> = Omit<Question<K>, 'id' | 'kind' | 'isa' | 'program'> & {
  readonly lines?: readonly string[];
};

export type MachineSpec = NonNullable<Question['machine']>;

/** Picks one of the choices of the question's difficulty. */
export type ByLevel = <const T>(...levels: [readonly T[], readonly T[], readonly T[]]) => T;

/** How to make a question of each kind that suits a topic. */
export type Recipes = {
  readonly [K in KindName]?: (random: Random, difficulty: Difficulty, byLevel: ByLevel) => Draft<K>;
};
