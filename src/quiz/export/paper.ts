// A paper to print and its key. Both have the same layout, and the key has the blanks filled in.
import { type Locale, messages } from '../../locales/index.ts';
import type { Exercise } from '../../questions/exercise.ts';
import { markdownToHtml } from '../../questions/markdown.ts';
import { type Family, textIn } from '../../questions/question.ts';
import type { Answer, Shown } from '../../questions/shown.ts';
import { columnsOf, rounded } from '../gradebook.ts';
import { variantIndex, type VariedQuiz } from '../quiz.ts';
import { solve } from '../solve.ts';
import type { Task } from '../task.ts';
import { element, escapeMarkup, htmlPage, leaf } from './markup.ts';
import { PAPER_STYLE } from './paper-style.ts';
import { responseOf, type Table, tableHtml } from './response.ts';
import { codeBlock, solutionOf, statementOf } from './statement.ts';

/** A wider diagram goes on in a second grid. */
const CYCLES_ACROSS = 20;

const letter = (index: number): string => String.fromCharCode(65 + index);

function gridsOf({ task }: Shown<'diagram'>, key: Answer<'diagram'>, locale: Locale): Table[] {
  const cycles = Array.from({ length: task.columns }, (_, i) => i);
  return cycles
    .filter((first) => first % CYCLES_ACROSS === 0)
    .map((first) => cycles.slice(first, first + CYCLES_ACROSS))
    .map((part) => ({
      head: [messages('answering', locale).instruction, ...part.map((i) => `${i + 1}`)],
      rows: task.rows.map(({ text, given }, row) => [
        text,
        ...part.map((i) => (given ? given[i] : [key[row][i]])),
      ]),
    }));
}

function answerSpace(exercise: Exercise, locale: Locale, filled: boolean): string {
  const [text, sheet] = [messages('answering', locale), messages('sheet', locale)];
  const shown = exercise.present();
  const ink = (answer: string): string => (filled ? leaf('b', answer, { class: 'ink' }) : '');
  const table = (one: Table): string => tableHtml(one, ([usual]) => ink(usual));
  const help = (sentence: string): string => sentence && leaf('p', sentence, { class: 'facts' });
  const line = (label: string, answer: string): string =>
    element('p', { class: 'answer' }, escapeMarkup(label), element('span', {}, ink(answer)));

  if (shown.kind === 'diagram')
    return element(
      'div',
      { class: 'grid' },
      ...gridsOf(shown, exercise.key as Answer<'diagram'>, locale).map(table),
    );
  if (shown.kind === 'reorder')
    return (
      line(sheet.order, (exercise.key as Answer<'reorder'>).map((index) => index + 1).join(', ')) +
      (filled ? help(sheet.otherAnswers) : '')
    );
  if (shown.kind === 'nops') {
    const key = exercise.key as Answer<'nops'>;
    const rows = shown.task.lines.map((one, i) => [`${i + 1}  ${one.text}`, [`${key[i]}`]]);
    return (
      table({ head: [text.instruction, sheet.nopsBefore], rows }) + (filled ? help(sheet.otherAnswers) : '')
    );
  }
  const response = responseOf(exercise, locale);
  switch (response.type) {
    case 'number':
      return line(`${text.yourAnswer} ${response.help}`, exercise.value);
    case 'blanks':
      return help(response.help) + table(response);
    case 'essay':
      return filled ? '' : element('div', { class: 'essay' }, codeBlock(response.starter));
    case 'choice': {
      const options = response.options.map(({ html, right }, i) =>
        element(
          'li',
          {},
          element('span', { class: 'tick' }, ink(right ? '✓' : '')),
          leaf('span', `${letter(i)}.`),
          element('div', {}, html),
        ),
      );
      return help(response.help || text.pickOne) + element('ul', { class: 'options' }, ...options);
    }
  }
}

function questionOf(exercise: Exercise, number: number, locale: Locale, filled: boolean): string {
  const shown = exercise.present();
  const title = `${number}. ${textIn(shown.title ?? '', locale)} `;
  return element(
    'section',
    {},
    element('h2', {}, escapeMarkup(title), leaf('small', messages('sheet', locale).points(shown.points))),
    statementOf(shown, locale),
    answerSpace(exercise, locale, filled),
    filled ? solutionOf(exercise, locale) : '',
  );
}

/** Versions take a question's variants in turn, so neighbours differ wherever they can. */
export function* paperOf(
  quiz: VariedQuiz,
  family: Family,
  locale: Locale,
  versions: number,
): Task<{ paper: string; key: string }> {
  const sheet = messages('sheet', locale);
  const title = textIn(quiz.title, locale);
  const total = rounded(columnsOf(quiz).reduce((sum, { points }) => sum + points, 0));
  const [papers, keys]: string[][] = [[], []];
  for (let version = 0; version < versions; version++) {
    const exercises = quiz.items.map((item) =>
      solve(item.variants[(variantIndex(quiz.seed, item, '') + version) % item.variants.length], family),
    );
    const about = [...(versions > 1 ? [sheet.version(letter(version))] : []), sheet.points(total)].join(
      ' · ',
    );
    const article = (heading: string, opening: string, filled: boolean): string =>
      element(
        'article',
        {},
        element('header', {}, leaf('h1', heading), leaf('p', about)),
        opening,
        ...exercises.map((exercise, i) => `\n${questionOf(exercise, i + 1, locale, filled)}`),
      );
    const student = element('p', { class: 'answer' }, sheet.name, '<span></span>', sheet.id, '<span></span>');
    papers.push(article(title, student + markdownToHtml(textIn(quiz.description ?? '', locale)), false));
    keys.push(article(sheet.key(title), '', true));
    yield (version + 1) / versions;
  }
  const page = (name: string, articles: string[]): string =>
    htmlPage({ title: name, locale, style: PAPER_STYLE, body: element('main', {}, articles.join('\n')) });
  return { paper: page(title, papers), key: page(sheet.key(title), keys) };
}
