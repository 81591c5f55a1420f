import { hex } from '../../../../sim-core/isa/lookup/disassemble.ts';
import { messages } from '../../../locales/index.ts';
import type { Exporter } from '../../export/response.ts';
import type { Answer, Question, Task } from './schema.ts';

export const exporter: Exporter<Question, Task, Answer> = {
  response({ task: { branches, ask, bits }, key }, locale) {
    const text = messages('kinds', locale).predictor;
    const addressed = branches.some(({ address }) => address !== undefined);
    return {
      type: 'blanks',
      help: text.help(ask.includes('state') ? bits : 0),
      head: [
        text.branch,
        ...(addressed ? [text.address] : []),
        text.outcome,
        ...ask.map((what) => text.asked[what]),
      ],
      rows: branches.map(({ taken, address = 0 }, i) => [
        ...[`${i + 1}`, ...(addressed ? [hex(address, 2)] : []), taken ? 'T' : 'N'],
        ...key[i].map((cell) => (cell === 'N' ? ['N', 'NT'] : [cell])),
      ]),
    };
  },
};
