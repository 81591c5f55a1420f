import type { Component } from 'svelte';
import type { KindName } from '../../question.ts';
import type { Answer, Shown, Task } from '../../shown.ts';
import ChoiceForm from './ChoiceForm.svelte';
import DependencesForm from './DependencesForm.svelte';
import DiagramForm from './DiagramForm.svelte';
import ExceptionForm from './ExceptionForm.svelte';
import FieldsForm from './FieldsForm.svelte';
import type { FormProps } from './form.ts';
import NopsForm from './NopsForm.svelte';
import NumberForm from './NumberForm.svelte';
import PredictorForm from './PredictorForm.svelte';
import ProgramForm from './ProgramForm.svelte';
import ReorderForm from './ReorderForm.svelte';
import SlotForm from './SlotForm.svelte';

interface Form<K extends KindName> {
  readonly component: Component<FormProps<K>>;
  /** The answer before the student has touched it. */
  blank(task: Task<K>): Answer<K>;
  /** Whether a stored value can be shown in this form. The default is that it has the blank's shape. */
  fits?(stored: unknown, task: Task<K>): boolean;
  /** Whether the form lists the program itself. */
  readonly listsProgram?: boolean;
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
const isIndex = (value: unknown, list: readonly unknown[]): boolean =>
  typeof value === 'number' && value in list;
const areIndices = (value: unknown, list: readonly unknown[]): boolean =>
  Array.isArray(value) && value.every((item) => isIndex(item, list));

function sameShape(value: unknown, model: unknown): boolean {
  if (!Array.isArray(model)) return typeof value === typeof model;
  return (
    Array.isArray(value) &&
    value.length === model.length &&
    model.every((item, i) => sameShape(value[i], item))
  );
}

const movable = ({ first, count }: Task<'reorder'>): number[] =>
  Array.from({ length: count }, (_, i) => first + i);
const number = { component: NumberForm, blank: () => '' };
const fields = { component: FieldsForm, blank: (task: Task<'signals'>) => task.fields.map(() => '') };

const FORMS: { readonly [K in KindName]: Form<K> } = {
  count: number,
  performance: number,
  signals: fields,
  value: fields,
  diagram: {
    component: DiagramForm,
    blank: ({ rows, columns }) =>
      rows.map(({ given }) => Array.from({ length: columns }, (_, i) => given?.[i] ?? '')),
  },
  dependences: {
    component: DependencesForm,
    listsProgram: true,
    blank: () => [],
    fits: (stored, { lines }) =>
      Array.isArray(stored) &&
      stored.every((mark) => isObject(mark) && areIndices([mark.from, mark.to], lines)),
  },
  nops: { component: NopsForm, listsProgram: true, blank: ({ lines }) => lines.map(() => 0) },
  reorder: {
    component: ReorderForm,
    listsProgram: true,
    blank: movable,
    fits: (stored, task) =>
      Array.isArray(stored) &&
      stored.length === task.count &&
      movable(task).every((index) => stored.includes(index)),
  },
  'delay-slot': { component: SlotForm, listsProgram: true, blank: () => -1 },
  program: { component: ProgramForm, listsProgram: true, blank: ({ starter }) => starter },
  predictor: {
    component: PredictorForm,
    blank: ({ branches, ask }) => branches.map(() => ask.map(() => '')),
  },
  exception: {
    component: ExceptionForm,
    listsProgram: true,
    blank: () => ({ squashed: [] }),
    fits: (stored, { lines }) => isObject(stored) && areIndices(stored.squashed ?? [], lines),
  },
  choice: {
    component: ChoiceForm,
    blank: () => [],
    fits: (stored, { options }) => areIndices(stored, options),
  },
};

export const formOf = ({ kind }: Shown): Form<KindName> => FORMS[kind] as Form<KindName>;

/** A stored answer if the form can show it, and otherwise the blank one. */
export function startingAnswer(shown: Shown, stored?: unknown): Answer {
  const form = formOf(shown);
  const blank = form.blank(shown.task);
  return (form.fits?.(stored, shown.task) ?? sameShape(stored, blank)) ? (stored as Answer) : blank;
}
