import { type Format, isRecord, Slot } from '../../../notebook/storage/slot.ts';

/** What a reader has done with one exercise. */
export interface Work {
  /** Answers that could be read and were checked. */
  readonly attempts: number;
  /** The best score, from 0 to 1. */
  readonly best: number;
  readonly hints: number;
  readonly revealed: boolean;
  /** The answer as it was left, by instruction set. */
  readonly answers: Readonly<Record<string, unknown>>;
  /** When it last changed, in milliseconds since 1970. */
  readonly at: number;
}

/** First attempts at a topic's questions, in the chapters and in practice. */
export interface Tally {
  readonly right: number;
  readonly wrong: number;
}

export interface Progress {
  readonly exercises: Readonly<Record<string, Work | undefined>>;
  readonly topics: Readonly<Record<string, Tally | undefined>>;
}

export const NO_WORK: Work = { attempts: 0, best: 0, hints: 0, revealed: false, answers: {}, at: 0 };
export const NO_PROGRESS: Progress = { exercises: {}, topics: {} };

const areCounts = (...values: unknown[]): boolean =>
  values.every((value) => typeof value === 'number' && value >= 0 && Number.isFinite(value));
const allAre = (table: unknown, test: (value: Record<string, unknown>) => boolean): boolean =>
  isRecord(table) && Object.values(table).every((value) => isRecord(value) && test(value));

export const PROGRESS_FORMAT: Format<Progress> = {
  version: 1,
  parse(data) {
    const sound =
      isRecord(data) &&
      allAre(data.topics, ({ right, wrong }) => areCounts(right, wrong)) &&
      allAre(
        data.exercises,
        ({ attempts, best, hints, at, revealed, answers }) =>
          areCounts(attempts, best, hints, at) && typeof revealed === 'boolean' && isRecord(answers),
      );
    return sound ? ({ exercises: data.exercises, topics: data.topics } as Progress) : undefined;
  },
};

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
