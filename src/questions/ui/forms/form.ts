import type { IsaName } from '../../../../sim-core/isa/instruction.ts';
import type { Locale } from '../../../locales/index.ts';
import type { KindName } from '../../question.ts';
import type { Answer, Task } from '../../shown.ts';

/**
 * What a form is given. It holds no answer of its own, and knows nothing about the right one.
 * It serves every kind whose task has what it asks for, and whose answer has its type.
 */
export interface Asking<T, A> {
  readonly task: T;
  readonly isa: IsaName;
  readonly locale: Locale;
  readonly answer: A;
  /** The parts to mark, as in a verdict. */
  readonly wrong: readonly string[];
  readonly onanswer: (answer: A) => void;
}

export type FormProps<K extends KindName = KindName> = Asking<Task<K>, Answer<K>>;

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
