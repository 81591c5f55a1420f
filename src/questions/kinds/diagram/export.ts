import { messages } from '../../../locales/index.ts';
import type { Exporter } from '../../export/response.ts';
import type { Answer, Question, Task } from './schema.ts';

/** A wider diagram goes on in a second grid. */
const CYCLES_ACROSS = 20;

export const exporter: Exporter<Question, Task, Answer> = {
  // The usual prompt tells how to fill in a grid, and a platform has none.
  prompt: (locale) => messages('kinds', locale).diagram.workOut,
  response({ task, key }, locale) {
    const stages = task.stages.filter((stage) => key.some((row) => row.includes(stage)));
    const rows = task.rows.map(({ text, given }, i) => [
      text,
      ...stages
        .map((stage) => key[i].indexOf(stage) + 1)
        .map((cycle) => (cycle === 0 ? '–' : given ? `${cycle}` : [`${cycle}`])),
    ]);
    return {
      type: 'blanks',
      help: messages('kinds', locale).diagram.entryCycles,
      head: [messages('answering', locale).instruction, ...stages],
      rows,
    };
  },
  onPaper({ task, key }, locale) {
    const cycles = Array.from({ length: task.columns }, (_, i) => i);
    const grids = cycles
      .filter((first) => first % CYCLES_ACROSS === 0)
      .map((first) => cycles.slice(first, first + CYCLES_ACROSS))
      .map((part) => ({
        head: [messages('answering', locale).instruction, ...part.map((i) => `${i + 1}`)],
        rows: task.rows.map(({ text, given }, row) => [
          text,
          ...part.map((i) => (given ? given[i] : [key[row][i]])),
        ]),
      }));
    return { type: 'grids', grids };
  },
};
