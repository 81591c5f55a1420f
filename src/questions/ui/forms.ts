import type { Form } from '../answers/ui/form.ts';
import type { Answer, Shown, Task } from '../kinds/registry.ts';

const FORMS = import.meta.glob<{ form: Form<Task, Answer> }>('../kinds/*/ui/form.ts', { eager: true });

export const formOf = ({ kind }: Shown): Form<Task, Answer> => FORMS[`../kinds/${kind}/ui/form.ts`].form;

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
  const form = formOf(shown);
  const blank = form.blank(shown.task);
  return (form.fits?.(stored, shown.task) ?? sameShape(stored, blank)) ? (stored as Answer) : blank;
}
