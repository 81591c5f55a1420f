import { messages } from '../../../locales/index.ts';
import type { Exporter } from '../../export/response.ts';
import { textIn } from '../../model/question.ts';
import type { Answer, Question, Task } from './schema.ts';

export const exporter: Exporter<Question, Task, Answer> = {
  response: ({ task: { multiple }, key }, locale, { options }, html) => ({
    type: 'choice',
    help: multiple ? messages('kinds', locale).choice.pickAll : '',
    multiple,
    options: options.map(({ text, feedback }, i) => ({
      html: html(textIn(text, locale)),
      right: key.includes(i),
      feedback: feedback && html(textIn(feedback, locale)),
    })),
  }),
};
