import type { Diagnostic } from '../../../sim-core/assembler/assemble.ts';
import type { IsaName } from '../../../sim-core/isa/instruction.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import type { Setup } from '../../../sim-core/records/setup.ts';
import type { Messages } from '../../locales/index.ts';
import type { FactOf } from '../../locales/phrasing/by-code.ts';
import type { Note } from './notes.ts';

/** All that is needed to run something and draw its diagram. */
export interface Scene {
  readonly isa: IsaName;
  readonly program: string;
  readonly machine: Machine;
  readonly setup: Setup;
}

/** `part` is the place in the answer, as in `Mark.wrong`. */
export type Unreadable = { readonly part?: string } & (
  | FactOf<Omit<Messages['exercises']['unreadable'], 'assembly'>>
  | { readonly code: 'assembly'; readonly diagnostics: readonly Diagnostic[] }
);

export type MisconceptionCode = keyof Messages['misconceptions']['each'];

/** A way of thinking that gives exactly the student's answer. */
export interface Misconception {
  readonly code: MisconceptionCode;
  /** The settings that the student seems to have assumed. */
  readonly assumed?: Partial<Machine>;
  /** A run that gives the student's answer, to show beside the question's own `scene`. */
  readonly scene?: Scene;
}

export interface Mark {
  /** From 0 to 1. */
  readonly score: number;
  readonly feedback: readonly Note[];
  /** The likeliest first. */
  readonly misconceptions: readonly Misconception[];
  /** The wrong parts, the first one first: an index, `row:column` in a grid, or a key of an `exception` answer. */
  readonly wrong: readonly string[];
  /** For kinds that make a program: the student's, and its cycles if it is a valid one. */
  readonly scene?: Scene;
  readonly cycles?: number;
}

/** An unreadable or undecided answer is not a wrong one, and costs no attempt. `text` is the answer's short canonical form. */
export type Verdict =
  | { readonly status: 'unreadable'; readonly reason: Unreadable }
  | (Mark & { readonly status: 'right' | 'partial' | 'wrong' | 'undecided'; readonly text: string });

export interface Solution {
  /** The answer in short: a number, or the canonical text of the key. */
  readonly value: string;
  readonly headline?: string;
  readonly steps: readonly Note[];
  /** The run to draw, and the cycle to open it at. */
  readonly scene?: Scene;
  readonly cycle?: number;
}
