// Exports are made on the page and not in the worker, because the browser's build of the Markdown parser needs a document.
import { type Exported, type ExportOptions, exportQuiz } from '../../export/export.ts';
import { readQuizFile } from '../../read.ts';
import type { Task } from '../../task.ts';

/** For the text of a quiz that has been verified. */
export function* exportText(text: string, options: ExportOptions): Task<Exported | undefined> {
  const { quiz } = readQuizFile(text);
  return quiz && (yield* exportQuiz(quiz, options));
}
