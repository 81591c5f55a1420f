import type { Component } from 'svelte';
import type { FormProps, FormTraits } from '../answers/ui/form.ts';
import type { Answer, Shown, Task } from '../kinds/registry.ts';

interface FormModule {
  readonly default: Component<FormProps<Task, Answer>>;
  readonly form: FormTraits<Task, Answer>;
}

const FORMS = import.meta.glob<FormModule>('../kinds/*/ui/Form.svelte', { eager: true });

export const formOf = ({ kind }: Shown): FormModule => FORMS[`../kinds/${kind}/ui/Form.svelte`];

function sameShape(value: unknown, model: unknown): boolean {
  if (!Array.isArray(model)) return typeof value === typeof model;
  return (
    Array.isArray(value) &&
    value.length === model.length &&
    model.every((item, i) => sameShape(value[i], item))
  );
}

/** A stored answer if the form can show it, and otherwise the blank one. */
export function startingAnswer(shown: Shown, stored?: unknown): Answer {
  const { form } = formOf(shown);
  const blank = form.blank(shown.task);
  return (form.fits?.(stored, shown.task) ?? sameShape(stored, blank)) ? (stored as Answer) : blank;
}
