import { messages } from '../../../locales/index.ts';
import { numberedListing } from '../../export/listing.ts';
import { type Exporter, linesBlank, spellings, wordBlank } from '../../export/response.ts';
import { letterOf } from '../../model/task.ts';
import type { Answer, Question, Task } from './schema.ts';

export const exporter: Exporter<Question, Task, Answer> = {
  listing: ({ lines }, _, { program }) => numberedListing(program, lines, true),
  response({ task: { ask, causes }, key: { epc = '', cause, cycle = '', squashed = [] } }, locale) {
    const text = messages('kinds', locale).exception;
    const number = causes.findIndex((known) => known === cause);
    const blanks = {
      epc: spellings([...wordBlank(epc), epc.slice(2)]),
      cause: [letterOf(number), text.causes[causes[number]]],
      cycle: [cycle],
      squashed: linesBlank(squashed),
    };
    const lettered = causes.map((one, i) => `${letterOf(i)}\u00a0${text.causes[one]}`).join(' · ');
    return {
      type: 'blanks',
      help: [
        ask.includes('squashed') ? text.squashedHelp : '',
        ask.includes('cause') ? text.causeHelp(lettered) : '',
      ]
        .join(' ')
        .trim(),
      head: [],
      rows: ask.map((part) => [part === 'squashed' ? text.squashed : text.parts[part], blanks[part]]),
    };
  },
};
