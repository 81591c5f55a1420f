// What the classroom's server and its pages say to each other. All of it is plain JSON.
import type { KindName, Shown } from '../questions/kinds/registry.ts';
import type { Text } from '../questions/model/question.ts';
import type { MisconceptionCode, Solution, Unreadable, Verdict } from '../questions/model/verdict.ts';

export const API = '/class-api';
/** A stream is never silent for longer, so a page can tell a dead connection from a quiet room. */
export const HEARTBEAT_MS = 10_000;

/** A code as it was meant, whatever the keyboard made of it. */
export const normalCode = (typed: string): string =>
  typed.normalize('NFKC').replaceAll(/[\s-]/g, '').toUpperCase();

export const TICKET = /^\d{6}$/;

export const REFUSALS = {
  malformed: 400,
  'no-name': 400,
  'not-joined': 401,
  'not-instructor': 401,
  'wrong-code': 403,
  locked: 403,
  'not-found': 404,
  'name-taken': 409,
  full: 409,
  'out-of-step': 409,
  ended: 410,
  'too-large': 413,
  unreadable: 422,
  'too-often': 429,
  'not-saved': 503,
} as const;
export type RefusalCode = keyof typeof REFUSALS;

export interface Refusal {
  readonly refused: RefusalCode;
  readonly reason?: Unreadable;
  /** With `name-taken`: the number by which the instructor can release the name to this phone and no other. */
  readonly ticket?: string;
}

/** While `discussing`, the projector shows the votes without saying which are right. */
export const PHASES = ['open', 'discussing', 'closed', 'revealed'] as const;
export type Phase = (typeof PHASES)[number];

/** Of a student's answers to a round, the one with the highest serial number stands, whenever it arrives. */
export interface Sending {
  readonly round: number;
  readonly serial: number;
  readonly answer: unknown;
}

/** An answer that is on disk. A `late` one came after its round had closed, and counts only if it is let in. */
export interface Receipt extends Sending {
  readonly late: boolean;
}

export interface StudentRound {
  readonly number: number;
  /** 2 when the question is put for the second time. */
  readonly asking: number;
  readonly shown: Shown;
  readonly phase: Exclude<Phase, 'discussing'>;
  readonly counted?: Receipt;
  readonly late?: Receipt;
  /** Before the reveal, only one that says the answer cannot be read, such as a program that does not assemble. */
  readonly verdict?: Verdict;
  readonly solution?: Solution;
}

export interface StudentView {
  readonly title: Text;
  readonly name: string;
  readonly ended: boolean;
  readonly round?: StudentRound;
}

/** `before` is the count of the last time that the question was put. */
export interface Count {
  readonly count: number;
  readonly before: number;
}

export interface Vote extends Count {
  readonly text: string;
}

export interface Group extends Count {
  readonly name: 'right' | 'slower' | 'partial' | 'wrong' | 'undecided' | 'unreadable' | MisconceptionCode;
  /** Its commonest answers. */
  readonly answers: readonly Vote[];
}

export interface Tally {
  readonly total: Count;
  /** The commonest answers, in an order that does not tell which is right. `others` has the rest. */
  readonly votes: readonly Vote[];
  readonly others: Count;
  /** Undefined during a discussion. */
  readonly groups?: readonly Group[];
  /** Of those who answered both times, how many became right and how many ceased to be. */
  readonly moved?: { readonly gained: number; readonly lost: number };
}

export interface Ranking {
  readonly rank: number;
  readonly cycles: number;
  readonly students: number;
  /** The first to get there, if names were asked for. */
  readonly names?: readonly string[];
}

export interface RoundSummary {
  readonly number: number;
  readonly question: string;
  readonly asking: number;
  readonly phase: Phase;
  readonly answered: number;
}

export interface InstructorRound extends RoundSummary {
  readonly shown: Shown;
  readonly late: number;
  readonly ungraded: number;
  readonly tally?: Tally;
  readonly board?: readonly Ranking[];
  readonly solution?: Solution;
}

export interface RosterEntry {
  readonly id: number;
  readonly name: string;
  readonly state: 'online' | 'away' | 'released';
  readonly answered: boolean;
}

export interface ClassSummary {
  readonly code: string;
  readonly title: Text;
  readonly started: number;
  readonly students: number;
  readonly rounds: number;
}

export interface InstructorView {
  readonly code: string;
  readonly title: Text;
  readonly started: number;
  /** False for a past class, which can be read and not changed. */
  readonly live: boolean;
  readonly ended: boolean;
  readonly locked: boolean;
  /** Where phones can reach the server, the likeliest first. */
  readonly origins: readonly string[];
  /** Why nothing can be saved just now. */
  readonly diskProblem?: string;
  readonly joined: number;
  readonly online: number;
  readonly questions: readonly { readonly id: string; readonly kind: KindName; readonly title?: Text }[];
  readonly rounds: readonly RoundSummary[];
  readonly round?: InstructorRound;
  /** Only if names were asked for. */
  readonly roster?: readonly RosterEntry[];
}

export type Order =
  /** `round` is the number that the new round is to have, so that an order sent twice opens one. */
  | { readonly action: 'ask'; readonly question: string; readonly round: number }
  | { readonly action: 'phase'; readonly phase: Phase; readonly round: number }
  | { readonly action: 'count-late'; readonly round: number }
  | { readonly action: 'release'; readonly student: number; readonly ticket: string }
  | { readonly action: 'remove'; readonly student: number }
  | { readonly action: 'lock' | 'unlock' | 'prune' | 'end' };
