import { messages } from '../../../locales/index.ts';
import { exactly, type Exporter } from '../../export/response.ts';
import { isRatio } from '../../solving/measures.ts';
import type { Answer, Question, Task } from './schema.ts';
import { DEFAULT_TOLERANCE } from './solve.ts';

export const exporter: Exporter<Question, Task, Answer> = {
  response({ task: { measure }, key }, locale, { tolerance = DEFAULT_TOLERANCE }) {
    const value = parseFloat(key);
    if (!isRatio(measure)) return exactly(key);
    const [help, rounding] =
      measure === 'accuracy'
        ? [messages('sheet', locale).inUnit('%'), 0.5]
        : [messages('kinds', locale).count.twoDecimals, 0.005];
    return { type: 'number', help, value, margin: Math.max(value * tolerance, rounding) };
  },
};
