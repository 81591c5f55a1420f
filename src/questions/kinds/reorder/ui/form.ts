import { type Form } from '../../../answers/ui/form.ts';
import type { Answer, Task } from '../schema.ts';
import component from './Form.svelte';

export const form: Form<Task, Answer> = {
  component,
  listsProgram: true,
  blank: ({ first, count }) => Array.from({ length: count }, (_, i) => first + i),
  fits: (stored, task) =>
    Array.isArray(stored) &&
    stored.length === task.count &&
    form.blank(task).every((index) => stored.includes(index)),
};
