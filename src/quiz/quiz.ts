import { type Locale, LOCALES, type Messages, messages } from '../locales/index.ts';
import { type Entry, versionFor } from '../questions/files/entry.ts';
import type { Question } from '../questions/kinds/registry.ts';
import { type Family, type Text, textIn } from '../questions/model/question.ts';
import { Random } from '../questions/solving/random.ts';
import { normalId } from './student.ts';

/** One form of a question, in each instruction set that it is written for. */
export interface Variant extends Entry {
  /** The values of its parameters, for an author to tell it by. Empty if it has none. */
  readonly label: string;
}

/** A question of a quiz with every variant that can be handed out. A fixed question has one. */
export interface Item {
  readonly id: string;
  readonly variants: readonly Variant[];
}

export interface VariedQuiz {
  readonly title: Text;
  readonly description?: Text;
  readonly seed: string;
  /** Changes when what students are asked does, and not with the key, a comment or the file's encoding. */
  readonly version: string;
  /** The instruction sets that a student can choose from. There are two only if the choice changes something. */
  readonly families: readonly Family[];
  readonly items: readonly Item[];
}

/** Which variant a student gets. Papers that were handed out are graded by this, so it must never change. */
export const variantIndex = (
  seed: string,
  { id, variants }: { readonly id: string; readonly variants: readonly unknown[] },
  studentId: string,
): number => new Random(`${seed}\n${normalId(studentId)}\n${id}`).between(0, variants.length - 1);

/** The wanted instruction set if the quiz offers it, and otherwise the quiz's own. */
export const familyFor = ({ families }: Pick<VariedQuiz, 'families'>, wanted?: string): Family =>
  families.find((family) => family === wanted) ?? families[0];

/** The same object comes back for the same variant, so it can be the key of a cache of solved questions. */
export const questionFor = (quiz: VariedQuiz, item: Item, studentId: string, family?: Family): Question =>
  versionFor(item.variants[variantIndex(quiz.seed, item, studentId)], familyFor(quiz, family));

export const questionsFor = (quiz: VariedQuiz, studentId: string, family?: Family): Question[] =>
  quiz.items.map((item) => questionFor(quiz, item, studentId, family));

/** The first variant, which stands for a question where its title, kind or points are wanted. */
export const sampleOf = (item: Item): Question => versionFor(item.variants[0], 'mips');

/** The language that a quiz is written in, as far as its title tells. */
export function localeOf({ title }: Pick<VariedQuiz, 'title'>): Locale {
  const isOwnScript = ({ script }: Messages['language']): boolean =>
    script !== 'Latin' && new RegExp(String.raw`\p{Script=${script}}`, 'u').test(textIn(title, 'en'));
  return LOCALES.find((locale) => isOwnScript(messages('language', locale))) ?? 'en';
}
