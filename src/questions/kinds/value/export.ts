import type { IsaName } from '../../../../sim-core/isa/instruction.ts';
import { registerName } from '../../../../sim-core/isa/lookup/registers.ts';
import { messages } from '../../../locales/index.ts';
import { showBits } from '../../answers/numbers.ts';
import { type Blank, type Exporter, spellings, wordBlank } from '../../export/response.ts';
import type { BaseQuestion } from '../../model/keys.ts';
import type { Field } from '../../solving/probes.ts';
import type { Answer, Task } from './schema.ts';

function fieldBlank(text: string, { bits, register }: Field, isa: IsaName): Blank {
  if (text === 'X')
    return ['X', ...Array.from({ length: 2 ** (bits ?? 0) }, (_, value) => showBits(value, bits ?? 1))];
  if (bits) return spellings([text, text.replace(/^0+(?=.)/, '')]);
  if (!register) return wordBlank(text);
  const name = registerName(isa, Number(text));
  return spellings([name, name.replace('$', ''), text, `${isa === 'mips32' ? '$' : 'x'}${text}`]);
}

export const exporter: Exporter<BaseQuestion, Task, Answer> = {
  response: ({ task, key }, locale, { isa }) => ({
    type: 'blanks',
    help: task.fields.some(({ bits }) => bits) ? messages('kinds', locale).value.inBinary : '',
    head: [],
    rows: task.fields.map((field, i) => [field.name, fieldBlank(key[i], field, isa)]),
  }),
};
