import Papa from 'papaparse';
import { type Locale, messages } from '../locales/index.ts';
import { nameMisconception } from '../questions/wording/describe.ts';
import { textIn } from '../questions/model/question.ts';
import { describeReason } from './describe-grading.ts';
import type { Sheet } from './files.ts';
import { type Gradebook, rounded } from './gradebook.ts';

type Cell = string | number;

export const MISCONCEPTIONS_LISTED = 3;

/** Text that a spreadsheet would take for a formula, in half-width or full-width signs. A negative number is not one. */
const FORMULA = /^(?!-\d+(?:\.\d+)?$)(?:\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Excel drops leading zeros, rounds long numbers, and reads `6/5` as a date. A tab after such text keeps it text. */
const keptAsText = (text: string): string =>
  /^(?:0\d+|\d{12,}|\d+e\d+|\d+(?:[/:-]\d+)+)$/i.test(text) ? `${text}\t` : text;

/** Without the byte-order mark, Excel reads the file in the system's code page and garbles Chinese. */
function csvOf(rows: readonly (readonly Cell[])[]): string {
  const cells = rows.map((row) => row.map((cell) => (typeof cell === 'string' ? keptAsText(cell) : cell)));
  const quotes = (cell: unknown): boolean => /[\t;]/.test(`${cell}`);
  return `\ufeff${Papa.unparse(cells, { newline: '\r\n', escapeFormulae: FORMULA, quotes })}\r\n`;
}

const percent = (share: number): number => rounded(100 * share);

/** A row for each student, with the points of each question. */
function gradesCsv({ questions, rows, possible }: Gradebook, locale: Locale): string {
  const head = messages('gradebook', locale).columns;
  return csvOf([
    [head.id, head.name, head.total, head.possible, head.percent, ...questions.map(({ id }) => id)],
    ...rows.map(({ id, name, total, points }) => [
      id,
      name,
      total,
      possible,
      percent(total / (possible || 1)),
      ...points,
    ]),
  ]);
}

/** A row for each question, with its success rate and its commonest misconceptions. */
function questionsCsv({ questions }: Gradebook, locale: Locale): string {
  const { columns: head, statuses } = messages('gradebook', locale);
  const ranks = Array.from({ length: MISCONCEPTIONS_LISTED }, (_, i) => i);
  // A column that is added goes last, so that the others stay where a spreadsheet's formulas find them.
  const names = ['right', 'partial', 'wrong', 'unreadable', 'blank'] as const;
  return csvOf([
    [
      ...[head.question, head.title, head.points, head.successRate, head.meanScore],
      ...names.map((name) => statuses[name]),
      ...ranks.flatMap((i) => [`${head.misconception} ${i + 1}`, `${head.students} ${i + 1}`]),
      statuses.undecided,
    ],
    ...questions.map(({ id, title = '', points, successRate, meanScore, counts, misconceptions }) => [
      ...[id, textIn(title, locale), points, percent(successRate), percent(meanScore)],
      ...names.map((name) => counts[name]),
      ...ranks.flatMap((i) => {
        const held = misconceptions.at(i);
        return held ? [nameMisconception(held.code, locale), held.students] : ['', ''];
      }),
      counts.undecided,
    ]),
  ]);
}

/** A row for each answer, for looking into a student's marks. */
function answersCsv({ questions, rows }: Gradebook, locale: Locale): string {
  const { columns: head, statuses } = messages('gradebook', locale);
  return csvOf([
    [
      head.id,
      head.name,
      head.question,
      head.status,
      head.points,
      head.answer,
      head.expected,
      head.misconception,
      head.reason,
    ],
    ...rows.flatMap(({ id, name, results, points }) =>
      results.map(({ status, text, expected = '', misconception }, i) => [
        ...[id, name, questions[i].id, statuses[status], points[i], text, expected],
        misconception ? nameMisconception(misconception, locale) : '',
        describeReason(results[i], locale),
      ]),
    ),
  ]);
}

const WRITERS = { grades: gradesCsv, questions: questionsCsv, answers: answersCsv };

export const sheetCsv = (sheet: Sheet, book: Gradebook, locale: Locale): string =>
  WRITERS[sheet](book, locale);
