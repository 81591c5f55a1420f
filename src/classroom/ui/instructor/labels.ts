import { type Locale, messages } from '../../../locales/index.ts';
import type { InstructorView } from '../../protocol.ts';
import { textIn } from '../../../questions/model/question.ts';

/** Its number in the quiz, and its title or else its kind. */
export function questionLabel({ questions }: InstructorView, id: string, locale: Locale): string {
  const index = questions.findIndex((question) => question.id === id);
  const { title, kind } = questions[index];
  return `${index + 1}. ${title ? textIn(title, locale) : messages('kinds', locale)[kind].name}`;
}
