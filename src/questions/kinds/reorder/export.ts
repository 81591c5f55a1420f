import { messages } from '../../../locales/index.ts';
import { describeRule } from '../../answers/setup-text.ts';
import { numberedListing } from '../../export/listing.ts';
import { leaf } from '../../export/markup.ts';
import { exactly, type Exporter } from '../../export/response.ts';
import type { Answer, Question, Task } from './schema.ts';

export const exporter: Exporter<Question, Task, Answer> = {
  response: ({ value }, locale) => exactly(value, messages('sheet', locale).fewestCycles),
  onPaper: ({ key }, locale) => ({
    type: 'line',
    label: messages('sheet', locale).order,
    answer: key.map((index) => index + 1).join(', '),
    oneOfMany: true,
  }),
  listing(task, locale, { program, isa }) {
    const movable = messages('sheet', locale).movable(task.first + 1, task.first + task.count);
    return numberedListing(program, task.lines) + leaf('p', `${movable} ${describeRule(task, isa, locale)}`);
  },
};
