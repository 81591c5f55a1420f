import { messages } from '../../../locales/index.ts';
import { type Exporter, linesBlank } from '../../export/response.ts';
import type { Answer, Question, Task } from './schema.ts';

export const exporter: Exporter<Question, Task, Answer> = {
  response({ task: { lines, kinds, hazards }, key }, locale) {
    const text = messages('kinds', locale).dependences;
    const rows = lines.map((line, to) => {
      const marks = key.filter((mark) => mark.to === to);
      const columns = kinds.map((kind) => marks.filter((mark) => mark.kind === kind));
      if (hazards) columns.push(marks.filter(({ hazard }) => hazard));
      return [
        `${to + 1}  ${line.text}`,
        ...columns.map((found) => linesBlank(found.map(({ from }) => from))),
      ];
    });
    const head = [
      messages('answering', locale).instruction,
      ...kinds,
      ...(hazards ? [text.hazardColumn[hazards]] : []),
    ];
    return {
      type: 'blanks',
      help: text.olderLines,
      head,
      rows: rows.slice(Math.min(1, rows.length - 1)),
    };
  },
};
