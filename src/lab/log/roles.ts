import { SIGNALS } from '../../../sim-core/machines/signals.ts';
import type { Radix } from './values.ts';

/** What a column can be: one of the reference's signals, or one that says which rows are cycles. */
export const ROLES = [...SIGNALS, 'cycle', 'clock', 'reset', 'time'] as const;
export type Role = (typeof ROLES)[number];
export const [CYCLE, CLOCK, RESET, TIME] = [0, 1, 2, 3].map((i) => SIGNALS.length + i);

/** By role: a column's name or its number from 1, perhaps with `:hex`, `:dec` or `:bin`. Empty leaves the role out. */
export type ColumnMap = Readonly<Record<string, string>>;

export interface Column {
  /** As the log has it. In a VCD it has its scopes, joined by dots. */
  readonly name: string;
  /** Columns with the same wire are one signal under several names. */
  readonly wire: string;
  readonly example: string;
}

export interface Assignment {
  readonly role: Role;
  readonly column: number;
  readonly radix: Radix | undefined;
}
