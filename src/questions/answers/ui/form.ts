import type { Component } from 'svelte';
import type { IsaName } from '../../../../sim-core/isa/instruction.ts';
import type { Locale } from '../../../locales/index.ts';

/**
 * What a form is given. It holds no answer of its own, and knows nothing about the right one.
 * It serves every kind whose task has what it asks for, and whose answer has its type.
 */
export interface FormProps<T, A> {
  readonly task: T;
  readonly isa: IsaName;
  readonly locale: Locale;
  readonly answer: A;
  /** The parts to mark, as in a verdict. */
  readonly wrong: readonly string[];
  readonly onanswer: (answer: A) => void;
}

/** What `ui/form.ts` in the folder of a kind exports, as `form`. */
export interface Form<T, A> {
  readonly component: Component<FormProps<T, A>>;
  /** The answer before the student has touched it. */
  blank(task: T): A;
  /** Whether a stored value can be shown in this form. The default is that it has the blank's shape. */
  fits?(stored: unknown, task: T): boolean;
  /** Whether the form lists the program itself. */
  readonly listsProgram?: boolean;
  /** For a projector, which hides a lone blank and gives a table more room. */
  readonly layout?: 'blank' | 'table' | 'wide-table' | 'editor';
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

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const areIndices = (value: unknown, list: readonly unknown[]): boolean =>
  Array.isArray(value) && value.every((item) => typeof item === 'number' && item in list);
