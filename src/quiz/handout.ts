// What the player is given. It is plain JSON, and reading it needs neither the schema nor the generators.
import type { Machine } from '../../sim-core/machines/settings.ts';
import type { Question, Shown } from '../questions/kinds/registry.ts';
import type { Family } from '../questions/model/question.ts';
import { familyFor, variantIndex, type VariedQuiz } from './quiz.ts';

export type Mode = 'graded' | 'practice';

export interface Card {
  /** `machine` is an index into the handout's machines, since most variants share one. */
  readonly shown: Omit<Shown, 'machine'> & { readonly machine: number };
  /** It holds the answers, so only a practice handout has it. */
  readonly question?: Question;
}

export interface Handout extends Omit<VariedQuiz, 'items'> {
  readonly mode: Mode;
  readonly machines: readonly Machine[];
  /** Each variant has a card for each of `families`. */
  readonly items: readonly { readonly id: string; readonly variants: readonly (readonly Card[])[] }[];
}

export interface Dealt {
  readonly shown: Shown;
  readonly question?: Question;
  readonly variant: number;
}

/** `student` is an id, or for practice a count of rounds, which takes the variants in turn. */
export function deal(handout: Handout, student: string | number, family?: Family): Dealt[] {
  const side = handout.families.indexOf(familyFor(handout, family));
  return handout.items.map((item) => {
    const variant =
      typeof student === 'number'
        ? student % item.variants.length
        : variantIndex(handout.seed, item, student);
    const { shown, question } = item.variants[variant][side];
    return { shown: { ...shown, machine: handout.machines[shown.machine] } as Shown, question, variant };
  });
}
