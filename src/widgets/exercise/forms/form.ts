import type { KindName } from '../../../exercises/question.ts';
import type { Answer, Shown } from '../../../exercises/shown.ts';
import type { Locale } from '../../../messages/locale.ts';

/** What every kind's form is given. A form holds no answer of its own, and knows nothing about the right one. */
export interface FormProps<K extends KindName = KindName> {
  readonly shown: Shown<K>;
  readonly locale: Locale;
  readonly answer: Answer<K>;
  /** The parts to mark, as in a verdict. */
  readonly wrong: readonly string[];
  readonly onanswer: (answer: Answer<K>) => void;
}

/** For fields that take numbers and stage names, which a phone must not capitalise or correct. */
export const PLAIN_INPUT = {
  type: 'text',
  autocomplete: 'off',
  autocapitalize: 'off',
  spellcheck: false,
  maxlength: 60,
} as const;

export const toggled = (list: readonly number[], item: number): number[] =>
  list.includes(item) ? list.filter((other) => other !== item) : [...list, item].sort((a, b) => a - b);
