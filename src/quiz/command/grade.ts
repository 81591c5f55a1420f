import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileFault } from '../../cli/failure.ts';
import { causeOf } from '../../cli/read-program.ts';
import { save } from '../../cli/save.ts';
import { plural } from '../../locales/en/grammar/plural.ts';
import { messages } from '../../locales/index.ts';
import type { Question } from '../../questions/kinds/registry.ts';
import type { Problem } from '../../questions/model/problems.ts';
import { familyOf } from '../../questions/model/question.ts';
import { nameMisconception } from '../../questions/wording/describe.ts';
import { MISCONCEPTIONS_LISTED, sheetCsv } from '../csv.ts';
import { describeRefusal } from '../describe-grading.ts';
import { formatProblem } from '../describe-problem.ts';
import { isOsMetadata, SHEETS, sizeLimitFor } from '../files.ts';
import { gradeAll } from '../grade.ts';
import { type Gradebook, rounded, undecidedIn } from '../gradebook.ts';
import { Inbox } from '../inbox.ts';
import { firstOfEach, type PlacedProblem } from '../problems.ts';
import { localeOf } from '../quiz.ts';
import { isHarmless } from '../submission.ts';
import { besides, checkOutput, failWith, openQuiz, type QuizOptions } from './load.ts';
import { withProgress } from './progress.ts';

/** Adds a file, or all that a folder holds. Each is read once, however many names or links lead to it. */
function collect(path: string, inbox: Inbox, seen: Set<string>): void {
  try {
    const real = realpathSync(path);
    if (seen.has(real)) return;
    seen.add(real);
    const status = statSync(real);
    if (status.isDirectory()) {
      for (const name of readdirSync(real).sort())
        if (!isOsMetadata(name)) collect(join(path, name), inbox, seen);
    } else if (!status.isFile()) inbox.refuse(path, { code: 'not-submission' });
    else if (status.size > sizeLimitFor(path).bytes) inbox.refuse(path, sizeLimitFor(path).refusal);
    else inbox.add(path, readFileSync(real));
  } catch (error) {
    if (!(error instanceof Error && 'errno' in error)) throw error;
    inbox.refuse(path, { code: 'unreadable', cause: causeOf(error) });
  }
}

function summaryOf({ questions, rows, possible }: Gradebook): string {
  const width = Math.max(8, ...questions.map(({ id }) => id.length));
  const percent = (share: number): string => `${Math.round(100 * share)}%`.padStart(7);
  const mean = rounded(rows.reduce((sum, { total }) => sum + total, 0) / rows.length);
  const lines = questions.map(({ id, successRate, meanScore, misconceptions }) => {
    const held = misconceptions
      .slice(0, MISCONCEPTIONS_LISTED)
      .map(({ code, students }) => `${nameMisconception(code, 'en')} (${students})`);
    return `${id.padEnd(width)}  ${percent(successRate)}  ${percent(meanScore)}  ${held.join('; ')}`.trimEnd();
  });
  return [
    `Graded ${rows.length} ${plural(rows.length, 'student')}. The mean is ${mean} of ${possible}.`,
    `${'question'.padEnd(width)}  success     mean  commonest misconceptions`,
    ...lines,
  ].join('\n');
}

export function grade(path: string, inputs: string[], { output, lang }: QuizOptions): void {
  checkOutput(output, '.csv');
  const file = openQuiz(path);
  const { quiz, problems } = file;
  if (!quiz || problems.length > 0) failWith(path, problems);
  const inbox = new Inbox(quiz.version);
  const tables =
    output === undefined
      ? []
      : SHEETS.map((sheet) => (sheet === 'grades' ? output : besides(output, `-${sheet}`)));
  // The quiz and an earlier run's tables may well lie in the folder of submissions.
  const own = [path, ...tables.filter((table) => table.endsWith('.csv'))];
  const seen = new Set(
    own.filter((one) => statSync(one, { throwIfNoEntry: false })).map((one) => realpathSync(one)),
  );
  for (const input of inputs) collect(input, inbox, seen);

  const { submissions, refused } = inbox.close();
  for (const refusal of refused)
    console.error(`${refusal.file}: not graded: ${describeRefusal(refusal, 'en')}`);
  if (submissions.length === 0)
    throw fileFault(`${path}: there is no submission to grade. This quiz is version ${quiz.version}.`);
  const faults: PlacedProblem[] = [];
  const noteFault = (id: string, problem: Problem, { isa }: Question): void =>
    void faults.push(file.place(id, { ...problem, family: familyOf(isa) }));
  const book = withProgress('Grading', gradeAll(quiz, submissions, noteFault));

  const locale = lang ?? localeOf(quiz);
  if (output === undefined) {
    process.stdout.write(sheetCsv('grades', book, locale));
    console.error(summaryOf(book));
  } else {
    const read = [...seen].filter((one) => !one.endsWith('.csv'));
    SHEETS.forEach((sheet, i) => save(tables[i], sheetCsv(sheet, book, locale), read));
    console.log(`${summaryOf(book)}\nWrote ${tables.join(', ')}.`);
  }
  for (const fault of firstOfEach(faults)) console.error(formatProblem(path, fault, 'warning: '));
  if (faults.length > 0) console.error(messages('gradebook', 'en').despiteFaults);
  if (undecidedIn(book) > 0) console.error(messages('gradebook', 'en').undecided(undecidedIn(book)));
  const isKeyDisputed = faults.some(({ code }) => code === 'wrong-answer' || code === 'wrong-option');
  if (!refused.every(isHarmless) || isKeyDisputed || undecidedIn(book) > 0) process.exitCode = 1;
}
