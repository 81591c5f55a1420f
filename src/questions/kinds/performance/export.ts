import { messages } from '../../../locales/index.ts';
import type { Exporter } from '../../export/response.ts';
import type { Answer, Question, Task } from './schema.ts';

export const exporter: Exporter<Question, Task, Answer> = {
  response: ({ task: { unit, tolerance }, key }, locale) => ({
    type: 'number',
    help: unit ? messages('sheet', locale).inUnit(unit) : '',
    value: Number(key),
    margin: Number(key) * tolerance,
  }),
};
