import { messages } from '../../../locales/index.ts';
import { exactly, type Exporter } from '../../export/response.ts';
import type { Answer, Question, Task } from './schema.ts';

export const exporter: Exporter<Question, Task, Answer> = {
  response: ({ value }, locale) => exactly(value, messages('kinds', locale).nops.onlyFewest),
  onPaper: ({ task, key }, locale) => ({
    type: 'blanks',
    help: '',
    head: [messages('answering', locale).instruction, messages('kinds', locale).nops.column],
    rows: task.lines.map(({ text }, i) => [`${i + 1}  ${text}`, [`${key[i]}`]]),
    oneOfMany: true,
  }),
};
