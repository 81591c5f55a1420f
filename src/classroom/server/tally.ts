import type { Count, Group, Ranking, Tally, Vote } from '../protocol.ts';
import type { AnswerRecord, Marking } from './records.ts';

const MAX_VOTES = 8;
const ANSWERS_IN_A_GROUP = 4;
const MAX_RANKINGS = 8;
const NAMES_IN_A_RANKING = 6;

/** Markings by student. */
export type Markings = ReadonlyMap<number, Marking>;

interface Ballot extends Marking {
  readonly when: keyof Count;
}

const { compare } = new Intl.Collator('en', { numeric: true });
const commonestFirst = (a: Count, b: Count): number => b.count - a.count || b.before - a.before;

function countOf(ballots: readonly Ballot[]): Count {
  const count = ballots.filter(({ when }) => when === 'count').length;
  return { count, before: ballots.length - count };
}

function sorted<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): [Key, Item[]][] {
  const buckets = new Map<Key, Item[]>();
  for (const item of items) if (!buckets.get(keyOf(item))?.push(item)) buckets.set(keyOf(item), [item]);
  return [...buckets];
}

const votesOf = (ballots: readonly Ballot[]): Vote[] =>
  sorted(ballots, ({ text }) => text)
    .filter(([text]) => text !== '')
    .map(([text, bucket]) => ({ text, ...countOf(bucket) }))
    .sort((a, b) => commonestFirst(a, b) || compare(a.text, b.text));

function groupOf({ status, misconception, cycles }: Marking): Group['name'] {
  if (status !== 'right' && cycles !== undefined) return 'slower';
  return misconception ?? (status === 'blank' ? 'unreadable' : status);
}

/** The right answer comes first, then the misconceptions, and then what none of them explains. */
const RANKS: Partial<Record<Group['name'], number>> = {
  right: -2,
  slower: -1,
  partial: 1,
  wrong: 2,
  undecided: 3,
  unreadable: 4,
};

function groupsOf(ballots: readonly Ballot[]): Group[] {
  const buckets = new Map<Group['name'], Ballot[]>([['right', []], ...sorted(ballots, groupOf)]);
  return [...buckets]
    .map(([name, bucket]) => ({
      name,
      ...countOf(bucket),
      answers: votesOf(bucket).slice(0, ANSWERS_IN_A_GROUP),
    }))
    .sort((a, b) => (RANKS[a.name] ?? 0) - (RANKS[b.name] ?? 0) || commonestFirst(a, b));
}

function movesOf(now: Markings, before: Markings): Tally['moved'] {
  const rightOnlyIn = (these: Markings, those: Markings): number =>
    [...these].filter(
      ([id, { status }]) => status === 'right' && (those.get(id)?.status ?? status) !== status,
    ).length;
  return { gained: rightOnlyIn(now, before), lost: rightOnlyIn(before, now) };
}

interface TallyOptions {
  readonly before?: Markings;
  /** Whether it may tell which answers are right. */
  readonly marked: boolean;
  /** Whether answers may be quoted. A program may not: it can hold any words, a name among them. */
  readonly quoted: boolean;
}

export function tallyOf(now: Markings, { before, marked, quoted }: TallyOptions): Tally {
  const cast = (markings: Markings | undefined, when: Ballot['when']): Ballot[] =>
    [...(markings?.values() ?? [])].map((marking) => ({
      ...marking,
      text: quoted ? marking.text : '',
      when,
    }));
  const ballots = [...cast(now, 'count'), ...cast(before, 'before')];
  const votes = votesOf(ballots)
    .slice(0, MAX_VOTES)
    .sort((a, b) => compare(a.text, b.text));
  return {
    total: countOf(ballots),
    votes,
    others: countOf(ballots.filter(({ text }) => !votes.some((vote) => vote.text === text))),
    groups: marked ? groupsOf(ballots) : undefined,
    moved: marked && before ? movesOf(now, before) : undefined,
  };
}

/** The answers that work, by their cycles. Those that tie share a place, and are named in the order they came. */
export function boardOf(answers: Iterable<AnswerRecord>, names?: ReadonlyMap<number, string>): Ranking[] {
  let rank = 1;
  return sorted(answers, ({ marking }) => marking?.cycles ?? Infinity)
    .filter(([cycles]) => cycles < Infinity)
    .sort(([a], [b]) => a - b)
    .slice(0, MAX_RANKINGS)
    .map(([cycles, bucket]) => {
      const first = bucket.sort((a, b) => a.received - b.received).slice(0, NAMES_IN_A_RANKING);
      const place = { rank, cycles, students: bucket.length };
      rank += bucket.length;
      return names ? { ...place, names: first.flatMap(({ student }) => names.get(student) ?? []) } : place;
    });
}
