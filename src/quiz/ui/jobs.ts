// What the desk and the gradebook ask of their worker. Each job starts from the text of a quiz.
import type { Locale } from '../../locales/index.ts';
import { loadMessages } from '../../locales/load.ts';
import type { Family } from '../../questions/model/question.ts';
import { ifSolvable } from '../../questions/solving/play.ts';
import { handoutOf, playerPage } from '../export/build.ts';
import type { Player } from '../files.ts';
import { gradeAll } from '../grade.ts';
import type { Gradebook } from '../gradebook.ts';
import type { Dealt, Mode } from '../handout.ts';
import { Inbox, type Refused } from '../inbox.ts';
import { familyFor, variantIndex, type VariedQuiz } from '../quiz.ts';
import { readQuizFile } from '../read.ts';
import { solve } from '../solve.ts';
import type { Task } from '../task.ts';
import { type QuizReport, verifyQuiz } from '../verify.ts';

export interface Checked extends QuizReport {
  /** Whether every question could be read, which is all that grading needs. */
  readonly whole: boolean;
  readonly head?: Omit<VariedQuiz, 'items'>;
  /** For each of `items` that can be solved, what one student is given. */
  readonly preview: readonly (Required<Dealt> | undefined)[];
}

export interface Graded {
  readonly book?: Gradebook;
  readonly refused: readonly Refused[];
}

let last: { text: string; quiz?: VariedQuiz; whole: boolean; report: QuizReport } | undefined;

function* verified(text: string): Task<NonNullable<typeof last>> {
  if (last?.text === text) return last;
  const file = readQuizFile(text);
  const report = yield* verifyQuiz(file);
  return (last = { text, quiz: file.quiz, whole: file.problems.length === 0, report });
}

export const JOBS = {
  *check(text: string, studentId: string, family: Family): Task<Checked> {
    const { quiz, whole, report } = yield* verified(text);
    if (!quiz) return { ...report, whole, preview: [] };
    const { items, ...head } = quiz;
    const preview = items.map((item, i) => {
      const variant = variantIndex(quiz.seed, item, studentId);
      const side = report.items[i].status === 'failed' ? quiz.families[0] : familyFor(quiz, family);
      const exercise =
        report.items[i].answers[variant] === undefined
          ? undefined
          : ifSolvable(() => solve(item.variants[variant], side));
      return exercise && { shown: exercise.present(), question: exercise.question, variant };
    });
    return { ...report, whole, head, preview };
  },

  async build(
    text: string,
    mode: Mode,
    player: Player,
    locale: Locale,
    family?: Family,
  ): Promise<Task<string>> {
    await loadMessages(locale);
    return (function* () {
      // The pages offer this job only for a quiz that has passed.
      const { quiz, report } = yield* verified(text);
      if (!quiz || report.problems.length > 0) throw new Error('The quiz has problems.');
      return playerPage(yield* handoutOf(quiz, mode, family), player, locale);
    })();
  },

  *grade(text: string, files: readonly { name: string; bytes: Uint8Array }[]): Task<Graded> {
    const { quiz, whole } = yield* verified(text);
    if (!quiz || !whole) throw new Error('The quiz cannot be read.');
    const inbox = new Inbox(quiz.version);
    for (const { name, bytes } of files) inbox.add(name, bytes);
    const { submissions, refused } = inbox.close();
    return { refused, book: submissions.length > 0 ? yield* gradeAll(quiz, submissions) : undefined };
  },
};
