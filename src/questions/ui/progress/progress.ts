import * as z from 'zod/mini';
import { anyObject, type Format, openObject, type Stored } from '../../../notebook/storage/format.ts';
import { Slot } from '../../../notebook/storage/slot.ts';

const count = z.number().check(z.minimum(0));

/** What a reader has done with one exercise. */
const work = openObject({
  /** Answers that could be read and were checked. */
  attempts: count,
  /** The best score, from 0 to 1. */
  best: count,
  hints: count,
  revealed: z.boolean(),
  /** The answer as it was left, by instruction set. */
  answers: anyObject,
  /** When it last changed, in milliseconds since 1970. */
  at: count,
});
export type Work = Stored<typeof work>;

const schema = z.object({
  exercises: z.record(z.string(), z.optional(work)),
  /** First attempts at each topic's questions, in the chapters and in practice. */
  topics: z.record(z.string(), z.optional(openObject({ right: count, wrong: count }))),
});
export type Progress = Stored<typeof schema>;

export const NO_WORK: Work = { attempts: 0, best: 0, hints: 0, revealed: false, answers: {}, at: 0 };
export const NO_PROGRESS: Progress = { exercises: {}, topics: {} };

export const PROGRESS_FORMAT: Format<Progress> = { version: 1, schema };
export const progressSlot = new Slot('progress', PROGRESS_FORMAT);

export const workOn = ({ exercises }: Progress, id: string): Work =>
  (Object.hasOwn(exercises, id) && exercises[id]) || NO_WORK;

export const solvedAmong = (progress: Progress, ids: readonly string[]): number =>
  ids.filter((id) => workOn(progress, id).best === 1).length;

export function tallied(progress: Progress, topic: string, right: boolean): Progress {
  const tally = progress.topics[topic] ?? { right: 0, wrong: 0 };
  const next = right ? { ...tally, right: tally.right + 1 } : { ...tally, wrong: tally.wrong + 1 };
  return { ...progress, topics: { ...progress.topics, [topic]: next } };
}

function joinTables<T>(
  a: Readonly<Record<string, T | undefined>>,
  b: typeof a,
  join: (a: T, b: T) => T,
): typeof a {
  const joined = new Map(Object.entries(a));
  for (const [key, value] of Object.entries(b)) {
    const held = joined.get(key);
    joined.set(key, held && value ? join(held, value) : value);
  }
  return Object.fromEntries(joined);
}

function joinWork(a: Work, b: Work): Work {
  const [older, newer] = a.at > b.at ? [b, a] : [a, b];
  return {
    attempts: Math.max(a.attempts, b.attempts),
    best: Math.max(a.best, b.best),
    hints: Math.max(a.hints, b.hints),
    revealed: a.revealed || b.revealed,
    answers: { ...older.answers, ...newer.answers },
    at: newer.at,
  };
}

/** Nothing that either has achieved is lost, and joining the same progress again changes nothing. */
export const joinProgress = (a: Progress, b: Progress): Progress => ({
  exercises: joinTables(a.exercises, b.exercises, joinWork),
  topics: joinTables(a.topics, b.topics, (x, y) => ({
    right: Math.max(x.right, y.right),
    wrong: Math.max(x.wrong, y.wrong),
  })),
});
