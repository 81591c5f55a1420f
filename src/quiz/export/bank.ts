import { type Locale, messages } from '../../locales/index.ts';
import { type Family, textIn } from '../../questions/question.ts';
import { sampleOf, type VariedQuiz } from '../quiz.ts';
import { eachVariant, solve } from '../solve.ts';
import type { Task } from '../task.ts';
import { leaf } from './markup.ts';
import { type Response, responseOf } from './response.ts';
import { solutionOf, statementOf } from './statement.ts';

/** A variant as a learning platform takes it. Its texts are HTML. */
export interface Banked {
  readonly name: string;
  readonly statement: string;
  readonly response: Response;
  readonly solution: string;
}

export interface Group {
  readonly id: string;
  readonly points: number;
  readonly variants: readonly Banked[];
}

/** How a question differs on a platform from what its author wrote. */
export type Change = NonNullable<Response['change']> | 'cloze-marks' | 'category' | 'ten-right';

export interface Conversion {
  readonly change: Change;
  readonly ids: readonly string[];
}

/** Each change once, with the questions that undergo it. */
export function conversionsOf(groups: readonly Group[], changes: (group: Group) => Change[]): Conversion[] {
  const found = new Map<Change, string[]>();
  for (const group of groups)
    for (const change of changes(group)) found.set(change, [...(found.get(change) ?? []), group.id]);
  return [...found].map(([change, ids]) => ({ change, ids }));
}

/** On any platform. */
export const changesOf = ({ variants: [{ response }] }: Group): Change[] =>
  response.change ? [response.change] : [];

/** A number with no error of binary arithmetic in its last digits. */
export const decimal = (value: number): string => `${Number(value.toPrecision(12))}`;

export function* bankOf(quiz: VariedQuiz, family: Family, locale: Locale): Task<Group[]> {
  const made = yield* eachVariant(quiz, (variant): Banked => {
    const exercise = solve(variant, family);
    const shown = exercise.present();
    const response = responseOf(exercise, locale);
    // The usual prompt of a diagram tells how to fill in a grid, and there is none here.
    const prompt =
      shown.kind === 'diagram' && !shown.prompt ? messages('sheet', locale).workOutDiagram : undefined;
    return {
      name: shown.title === undefined ? shown.id : textIn(shown.title, locale),
      statement: statementOf(shown, locale, prompt) + (response.help && leaf('p', response.help)),
      response,
      solution: solutionOf(exercise, locale),
    };
  });
  return quiz.items.map(sampleOf).map(({ id, points = 1 }, i) => ({
    id,
    points,
    variants: made[i].map((one, n) =>
      made[i].length > 1 ? { ...one, name: `${one.name} (${n + 1})` } : one,
    ),
  }));
}
