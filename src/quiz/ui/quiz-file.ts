import { decodeText } from '../../../sim-core/assembler/files/text.ts';
import { type Locale, messages } from '../../locales/index.ts';
import { describeQuizProblem } from '../describe-problem.ts';
import { MAX_QUIZ_BYTES } from '../files.ts';
import type { QuizReport } from '../verify.ts';
import type { Remark } from '../../notebook/editor/remark.ts';

/** The text of a file that the reader has chosen, or why it cannot be had. */
export async function textOfFile(
  file: File,
  locale: Locale,
): Promise<{ text: string } | { refusal: string }> {
  if (file.size > MAX_QUIZ_BYTES) return { refusal: messages('desk', locale).tooLarge(file.name) };
  try {
    return { text: decodeText(new Uint8Array(await file.arrayBuffer())) };
  } catch {
    return { refusal: messages('desk', locale).unreadable(file.name) };
  }
}

export function remarksOf({ problems, warnings }: QuizReport, locale: Locale): Remark[] {
  return [...problems, ...warnings].map((problem, i) => ({
    severity: i < problems.length ? 'error' : 'warning',
    line: problem.line,
    column: problem.column,
    message: describeQuizProblem(problem, locale),
  }));
}
