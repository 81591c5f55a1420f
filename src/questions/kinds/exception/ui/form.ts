import { areIndices, isObject, type Form } from '../../../answers/ui/form.ts';
import type { Answer, Task } from '../schema.ts';
import component from './Form.svelte';

export const form: Form<Task, Answer> = {
  component,
  listsProgram: true,
  blank: () => ({ squashed: [] }),
  fits: (stored, { lines }) => isObject(stored) && areIndices(stored.squashed ?? [], lines),
};
