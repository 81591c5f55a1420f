import { messages } from '../../../locales/index.ts';
import { setupText } from '../../answers/setup-text.ts';
import { codeBlock } from '../../export/listing.ts';
import { element, leaf } from '../../export/markup.ts';
import type { Exporter } from '../../export/response.ts';
import type { Answer, Question, Task } from './schema.ts';

export const exporter: Exporter<Question, Task, Answer> = {
  response: ({ task }) => ({ type: 'essay', help: '', starter: task.starter }),
  listing(task, locale, { isa }) {
    const text = messages('kinds', locale).program;
    const items = task.tests.map((test, i) => {
      const budget = test.budget ? ` (${text.budget(test.budget)})` : '';
      return `${text.test(i + 1)} ${setupText(test, isa, locale)} → ${setupText(test.expect, isa, locale)}${budget}`;
    });
    if (task.budget) items.push(text.budget(task.budget));
    if (task.forbid.length > 0) items.push(`${text.forbidden} ${task.forbid.join(', ')}`);
    const { before, after } = task;
    const frame =
      before || after ? codeBlock([before?.trimEnd(), text.yourCode, after].filter(Boolean).join('\n')) : '';
    return frame + element('ul', {}, ...items.map((item) => leaf('li', item)));
  },
};
