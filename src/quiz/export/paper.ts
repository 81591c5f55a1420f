// A paper to print and its key. Both have the same layout, and the key has the blanks filled in.
import { type Locale, messages } from '../../locales/index.ts';
import { codeBlock } from '../../questions/export/listing.ts';
import { element, escapeMarkup, htmlPage, leaf } from '../../questions/export/markup.ts';
import { type PaperResponse, type Table, tableHtml } from '../../questions/export/response.ts';
import type { Exercise } from '../../questions/grading/exercise.ts';
import { exporterOf } from '../../questions/kinds/registry.ts';
import { markdownToHtml } from '../../questions/model/markdown.ts';
import { type Family, textIn } from '../../questions/model/question.ts';
import { letterOf } from '../../questions/model/task.ts';
import { columnsOf, rounded } from '../gradebook.ts';
import { variantIndex, type VariedQuiz } from '../quiz.ts';
import { solve } from '../solve.ts';
import type { Task } from '../task.ts';
import { PAPER_STYLE } from './paper-style.ts';
import { solutionOf, statementOf } from './statement.ts';

const help = (sentence: string): string => sentence && leaf('p', sentence, { class: 'facts' });

function answerSpace(response: PaperResponse, value: string, locale: Locale, filled: boolean): string {
  const text = messages('answering', locale);
  const ink = (answer: string): string => (filled ? leaf('b', answer, { class: 'ink' }) : '');
  const table = (one: Table): string => tableHtml(one, ([usual]) => ink(usual));
  const line = (label: string, answer: string): string =>
    element('p', { class: 'answer' }, escapeMarkup(label), element('span', {}, ink(answer)));

  switch (response.type) {
    case 'number':
      return line(`${text.yourAnswer} ${response.help}`, value);
    case 'line':
      return line(response.label, response.answer);
    case 'grids':
      return element('div', { class: 'grid' }, ...response.grids.map(table));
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
          leaf('span', `${letterOf(i)}.`),
          element('div', {}, html),
        ),
      );
      return help(response.help || text.pickOne) + element('ul', { class: 'options' }, ...options);
    }
  }
}

function questionOf(exercise: Exercise, number: number, locale: Locale, filled: boolean): string {
  const shown = exercise.present();
  const { solved, question } = exercise;
  const exporter = exporterOf(shown.kind);
  const response: PaperResponse =
    exporter.onPaper?.(solved, locale) ?? exporter.response(solved, locale, question, markdownToHtml);
  const title = `${number}. ${textIn(shown.title ?? '', locale)} `;
  return element(
    'section',
    {},
    element('h2', {}, escapeMarkup(title), leaf('small', messages('sheet', locale).points(shown.points))),
    statementOf(exercise, locale),
    answerSpace(response, solved.value, locale, filled),
    filled && response.oneOfMany ? help(messages('sheet', locale).otherAnswers) : '',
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
    const about = [...(versions > 1 ? [sheet.version(letterOf(version))] : []), sheet.points(total)].join(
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
