// The few ways of answering that learning platforms and paper have, and how each kind of question maps to one.
import { hex } from '../../../sim-core/isa/disassemble.ts';
import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import { registerName } from '../../../sim-core/isa/registers.ts';
import { type Locale, messages } from '../../locales/index.ts';
import type { Exercise } from '../../questions/exercise.ts';
import { DEFAULT_TOLERANCE } from '../../questions/kinds/count.ts';
import { markdownToHtml } from '../../questions/markdown.ts';
import { isRatio } from '../../questions/measures.ts';
import { showBits } from '../../questions/numbers.ts';
import { type KindName, type Question, textIn } from '../../questions/question.ts';
import type { Answer, Field, Shown } from '../../questions/shown.ts';
import { element, escapeMarkup, leaf } from './markup.ts';
import { lineText } from './statement.ts';

/** Every spelling that is right, the usual one first. Letter case does not count. */
export type Blank = readonly string[];
export interface Option {
  readonly html: string;
  readonly right: boolean;
  readonly feedback?: string;
}
export interface Table {
  readonly head: readonly string[];
  readonly rows: readonly (readonly (string | Blank)[])[];
}

export type Response = {
  /** Tells the student how to answer. */
  readonly help: string;
  /** Set if a platform asks for less than the site does, or in another way. The instructor is then told how. */
  readonly change?: 'diagram' | 'dependences' | 'nops' | 'reorder' | 'delay-slot' | 'exception' | 'program';
} & (
  | { readonly type: 'number'; readonly value: number; readonly margin: number }
  | { readonly type: 'choice'; readonly multiple: boolean; readonly options: readonly Option[] }
  | ({ readonly type: 'blanks' } & Table)
  | { readonly type: 'essay'; readonly starter: string }
);

/** `fill` gives the markup of each blank, which is numbered from 1. */
export function tableHtml({ head, rows }: Table, fill: (blank: Blank, number: number) => string): string {
  let blanks = 0;
  const cellOf = (cell: string | Blank): string =>
    typeof cell === 'string'
      ? element('td', {}, escapeMarkup(cell))
      : element('td', { class: 'blank' }, fill(cell, ++blanks));
  const heading =
    head.length > 0 ? element('tr', {}, ...head.map((name) => leaf('th', name, { scope: 'col' }))) : '';
  return element('table', {}, heading, ...rows.map((row) => element('tr', {}, ...row.map(cellOf))));
}

const distinct = (spellings: readonly string[]): Blank => [...new Set(spellings)];

function wordBlank(text: string): Blank {
  const word = Number(text);
  return distinct([text, `${word | 0}`, `${word >>> 0}`, hex(word), hex(word, 1)]);
}

function fieldBlank(text: string, { bits, register }: Field, isa: IsaName): Blank {
  if (text === 'X')
    return ['X', ...Array.from({ length: 2 ** (bits ?? 0) }, (_, value) => showBits(value, bits ?? 1))];
  if (bits) return distinct([text, text.replace(/^0+(?=.)/, '')]);
  if (!register) return wordBlank(text);
  const name = registerName(isa, Number(text));
  return distinct([name, name.replace('$', ''), text, `${isa === 'mips32' ? '$' : 'x'}${text}`]);
}

/** Instructions by number. None is 0, since a platform takes an empty blank for no answer. */
function linesBlank(indices: readonly number[]): Blank {
  const numbers = indices.map((index) => index + 1).sort((a, b) => a - b);
  return numbers.length === 0 ? ['0'] : distinct([',', ', ', ' ', '，'].map((comma) => numbers.join(comma)));
}

type Converter<K extends KindName> = (
  shown: Shown<K>,
  key: Answer<K>,
  exercise: Exercise,
  locale: Locale,
) => Response;

const fields: Converter<'signals' | 'value'> = ({ task, isa }, key, _, locale) => ({
  type: 'blanks',
  help: task.fields.some(({ bits }) => bits) ? messages('answering', locale).inBinary : '',
  head: [],
  rows: task.fields.map((field, i) => [field.name, fieldBlank(key[i], field, isa)]),
});

const exactly = ({ value }: Exercise, help = ''): Response => ({
  type: 'number',
  help,
  value: Number(value),
  margin: 0,
});

const CONVERTERS: { readonly [K in KindName]: Converter<K> } = {
  count({ task: { measure } }, key, { question }, locale) {
    const value = parseFloat(key);
    if (!isRatio(measure)) return { type: 'number', help: '', value, margin: 0 };
    const { tolerance = DEFAULT_TOLERANCE } = question as Question<'count'>;
    const [help, rounding] =
      measure === 'accuracy'
        ? [messages('sheet', locale).inUnit('%'), 0.5]
        : [messages('sheet', locale).twoDecimals, 0.005];
    return { type: 'number', help, value, margin: Math.max(value * tolerance, rounding) };
  },
  performance: ({ task: { unit, tolerance } }, key, _, locale) => ({
    type: 'number',
    help: unit ? messages('sheet', locale).inUnit(unit) : '',
    value: Number(key),
    margin: Number(key) * tolerance,
  }),
  signals: fields,
  value: fields,
  diagram({ task }, key, _, locale) {
    const stages = task.stages.filter((stage) => key.some((row) => row.includes(stage)));
    const rows = task.rows.map(({ text, given }, i) => [
      text,
      ...stages
        .map((stage) => key[i].indexOf(stage) + 1)
        .map((cycle) => (cycle === 0 ? '–' : given ? `${cycle}` : [`${cycle}`])),
    ]);
    return {
      type: 'blanks',
      change: 'diagram',
      help: messages('sheet', locale).entryCycles,
      head: [messages('answering', locale).instruction, ...stages],
      rows,
    };
  },
  dependences({ task: { lines, kinds, hazards } }, key, _, locale) {
    const text = messages('answering', locale);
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
      text.instruction,
      ...kinds,
      ...(hazards ? [messages('sheet', locale).hazards[hazards]] : []),
    ];
    return {
      type: 'blanks',
      change: 'dependences',
      help: messages('sheet', locale).olderLines,
      head,
      rows: rows.slice(Math.min(1, rows.length - 1)),
    };
  },
  nops: (_, __, exercise, locale) => ({
    ...exactly(exercise, messages('sheet', locale).fewestNops),
    change: 'nops',
  }),
  reorder: (_, __, exercise, locale) => ({
    ...exactly(exercise, messages('sheet', locale).fewestCycles),
    change: 'reorder',
  }),
  'delay-slot'({ task: { lines, candidates, slot, target } }, _, exercise, locale) {
    const text = messages('answering', locale);
    const options = candidates.map((i) => ({
      html:
        leaf('code', `${i + 1}  ${lineText(lines[i])}`) +
        (i === slot ? ` (${text.keepNop})` : i === target ? ` (${text.copied})` : ''),
      right: exercise.grade(i).status === 'right',
    }));
    return { type: 'choice', change: 'delay-slot', help: '', multiple: false, options };
  },
  program: ({ task }) => ({ type: 'essay', change: 'program', help: '', starter: task.starter }),
  predictor({ task: { branches, ask, bits } }, key, _, locale) {
    const text = messages('answering', locale);
    const addressed = branches.some(({ address }) => address !== undefined);
    return {
      type: 'blanks',
      help: text.predictorHelp(ask.includes('state') ? bits : 0),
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
  exception({ task: { ask, causes } }, { epc = '', cause, cycle = '', squashed = [] }, _, locale) {
    const [text, sheet] = [messages('answering', locale), messages('sheet', locale)];
    const number = causes.findIndex((known) => known === cause);
    const blanks = {
      epc: distinct([...wordBlank(epc), epc.slice(2)]),
      cause: [String.fromCharCode(65 + number), text.causes[causes[number]]],
      cycle: [cycle],
      squashed: linesBlank(squashed),
    };
    const lettered = causes
      .map((one, i) => `${String.fromCharCode(65 + i)}\u00a0${text.causes[one]}`)
      .join(' · ');
    return {
      type: 'blanks',
      change: 'exception',
      help: [
        ask.includes('squashed') ? sheet.squashedHelp : '',
        ask.includes('cause') ? sheet.causeHelp(lettered) : '',
      ]
        .join(' ')
        .trim(),
      head: [],
      rows: ask.map((part) => [part === 'squashed' ? sheet.squashed : text.parts[part], blanks[part]]),
    };
  },
  choice: ({ task: { multiple } }, key, { question }, locale) => ({
    type: 'choice',
    help: multiple ? messages('answering', locale).pickAll : '',
    multiple,
    options: (question as Question<'choice'>).options.map(({ text, feedback }, i) => ({
      html: markdownToHtml(textIn(text, locale)),
      right: key.includes(i),
      feedback: feedback && markdownToHtml(textIn(feedback, locale)),
    })),
  }),
};

export function responseOf(exercise: Exercise, locale: Locale): Response {
  const shown = exercise.present();
  return (CONVERTERS[shown.kind] as Converter<KindName>)(shown, exercise.key, exercise, locale);
}
