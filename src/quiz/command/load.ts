import { basename, extname } from 'node:path';
import type { Locale } from '../../locales/index.ts';
import type { Family } from '../../questions/model/question.ts';
import { formatProblem } from '../describe-problem.ts';
import type { PlacedProblem } from '../problems.ts';
import type { VariedQuiz } from '../quiz.ts';
import { type QuizFile, readQuizFile } from '../read.ts';
import { verifyQuiz } from '../verify.ts';
import { fileFault, wrongCall } from '../../cli/failure.ts';
import { readBytes } from '../../cli/read-program.ts';
import { withProgress } from './progress.ts';

export function failWith(path: string, problems: readonly PlacedProblem[]): never {
  throw fileFault(problems.map((problem) => formatProblem(path, problem)).join('\n'));
}

export function openQuiz(path: string): QuizFile {
  if (/\.html?$/i.test(path))
    throw fileFault(`${path}: it is a page. Give the YAML file that it was built from.`);
  return readQuizFile(readBytes(path).bytes);
}

/** A quiz whose every variant is sound. Its faults are thrown together as one failure. */
export function verifiedQuiz(path: string, family?: Family): VariedQuiz {
  const file = openQuiz(path);
  const { problems, warnings } = withProgress('Verifying', verifyQuiz(file));
  if (!file.quiz || problems.length > 0) failWith(path, problems);
  if (
    family &&
    !file.quiz.families.includes(family) &&
    file.quiz.items.some(({ variants }) => !variants[0].versions[family])
  )
    throw wrongCall(`${path} is not written for ${family}.`);
  for (const warning of warnings) console.error(formatProblem(path, warning, 'warning: '));
  return file.quiz;
}

export const stemOf = (path: string): string => basename(path, extname(path));

/** A name beside `path`, with something added before its extension. */
export const besides = (path: string, added: string): string =>
  path.slice(0, path.length - extname(path).length) + added + extname(path);

/** A PDF reader or an office program would call the file damaged. */
export function checkOutput(output: string | undefined, written: string): void {
  if (output && /\.(pdf|docx?|xlsx?|ods)$/i.test(output))
    throw wrongCall(`this writes a ${written} file, not ${extname(output)}. Give --output that ending.`);
}

export interface QuizOptions {
  readonly lang?: Locale;
  readonly isa?: Family;
  readonly output?: string;
}
