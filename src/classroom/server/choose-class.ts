import type { Family } from '../../questions/model/question.ts';
import { questionsFor, type VariedQuiz } from '../../quiz/quiz.ts';
import type { ClassData } from './records.ts';
import { newCode, newSecret } from './secrets.ts';
import type { Store } from './store.ts';

/** A class that was left without being ended is not taken for the next day's. */
const RESUMABLE_MS = 6 * 60 * 60 * 1000;

export interface Lesson {
  readonly quiz: VariedQuiz;
  readonly source: string;
  readonly family?: Family;
}

/** The class that a restart of the same command goes on with. */
export function unfinishedClass(store: Store, source: string, now = Date.now()): ClassData | undefined {
  const latest = store.latestOf(source);
  return latest && !latest.ended && now - latest.active < RESUMABLE_MS ? store.load(latest.code) : undefined;
}

export function newClass({ quiz, source }: Lesson): ClassData {
  const started = Date.now();
  const record = {
    ...{ code: newCode(), secret: newSecret(), source, started, title: quiz.title, questions: [] },
    ...{ port: 0, active: started, locked: false, ended: false },
  };
  return { record, students: [], rounds: [], answers: [] };
}

/**
 * Gives a class the questions of its quiz, in the one variant that its code picks. A question that has been put
 * stays as it was, whatever has become of the file.
 */
export function adopt({ record, rounds }: ClassData, { quiz, family }: Lesson): void {
  const asked = record.questions.filter(({ id }) => rounds.some(({ question }) => question === id));
  const all = [...questionsFor(quiz, record.code, family), ...asked];
  record.questions = [...new Map(all.map((question) => [question.id, question])).values()];
  record.title = quiz.title;
}
