import { readdirSync, readFileSync } from 'node:fs';
import { formatProblem } from '../quiz/describe-problem.ts';
import { handoutOf } from '../quiz/export/build.ts';
import type { Handout } from '../quiz/handout.ts';
import { readQuizFile } from '../quiz/read.ts';
import { finish } from '../quiz/task.ts';
import { verifyQuiz } from '../quiz/verify.ts';
import { decodeText } from '../../sim-core/assembler/files/text.ts';

const FOLDER = 'content/quizzes';

export interface SiteQuiz {
  /** The last part of its page's address. */
  readonly name: string;
  readonly text: string;
  readonly handout: Handout;
}

const handouts = new Map<string, Handout>();

function verifiedHandout(path: string, text: string): Handout {
  const file = readQuizFile(text);
  const { problems } = finish(verifyQuiz(file));
  if (!file.quiz || problems.length > 0)
    throw new Error(problems.map((problem) => formatProblem(path, problem)).join('\n'));
  return finish(handoutOf(file.quiz, 'practice'));
}

/** In the order of their names. A quiz with a problem fails the build at its line. */
export function siteQuizzes(): SiteQuiz[] {
  const files = readdirSync(FOLDER).filter((file) => /\.ya?ml$/.test(file));
  return files.sort(new Intl.Collator('en', { numeric: true }).compare).map((file) => {
    const text = decodeText(readFileSync(`${FOLDER}/${file}`));
    const handout = handouts.get(text) ?? verifiedHandout(`${FOLDER}/${file}`, text);
    handouts.set(text, handout);
    return { name: file.replace(/\.ya?ml$/, ''), text, handout };
  });
}
