import { messages } from '../../../locales/index.ts';
import { describeRule } from '../../answers/setup-text.ts';
import { lineText, numberedListing } from '../../export/listing.ts';
import { leaf } from '../../export/markup.ts';
import type { Exporter } from '../../export/response.ts';
import type { Answer, Question, Task } from './schema.ts';

export const exporter: Exporter<Question, Task, Answer> = {
  response({ task: { lines, candidates, slot, target }, mark }, locale) {
    const text = messages('kinds', locale)['delay-slot'];
    const options = candidates.map((i) => ({
      html:
        leaf('code', `${i + 1}  ${lineText(lines[i])}`) +
        (i === slot ? ` (${text.keepNop})` : i === target ? ` (${text.copied})` : ''),
      right: mark(i).score === 1,
    }));
    return { type: 'choice', help: '', multiple: false, options };
  },
  listing: (task, locale, { program, isa }) =>
    numberedListing(program, task.lines) +
    leaf('p', describeRule(messages('kinds', locale)['delay-slot'].rule, task, isa, locale)),
};
