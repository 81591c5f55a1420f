import { messages } from '../../../locales/index.ts';
import { describeRule } from '../../answers/setup-text.ts';
import { numberedListing } from '../../export/listing.ts';
import { leaf } from '../../export/markup.ts';
import { exactly, type Exporter } from '../../export/response.ts';
import type { Answer, Question, Task } from './schema.ts';

export const exporter: Exporter<Question, Task, Answer> = {
  response: ({ value }, locale) => exactly(value, messages('kinds', locale).reorder.onlyFewest),
  onPaper: ({ key }, locale) => ({
    type: 'line',
    label: messages('kinds', locale).reorder.order,
    answer: key.map((index) => index + 1).join(', '),
    oneOfMany: true,
  }),
  listing(task, locale, { program, isa }) {
    const movable = messages('kinds', locale).reorder.movable(task.first + 1, task.first + task.count);
    return (
      numberedListing(program, task.lines) +
      leaf('p', `${movable} ${describeRule(messages('kinds', locale).reorder.rule, task, isa, locale)}`)
    );
  },
};
