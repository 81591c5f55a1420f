import type { KindName, Task } from '../questions/kinds/registry.ts';
import type { HintName, Note, Quantity, TestOutcome } from '../questions/model/notes.ts';
import type { Measure, Topic } from '../questions/model/question.ts';
import type { Unreadable } from '../questions/model/verdict.ts';
import type { ByCode } from './phrasing/by-code.ts';

/** The notes that are worded with the help of the sentences about a run. */
export type RunNote = Extract<
  Note,
  { code: 'authored' | 'hint' | 'loss' | 'forward' | 'cycle' | 'writes' | 'test' }
>;

export interface Wording {
  readonly kinds: Record<KindName, string>;
  readonly topics: Record<Topic, string>;
  readonly measures: Record<Measure, string>;
  readonly quantities: Record<Quantity, string>;
  readonly tasks: { readonly [K in KindName]: (task: Task<K>) => string };
  readonly hints: Record<HintName, string>;
  readonly unreadable: ByCode<Unreadable>;
  readonly notes: ByCode<Exclude<Note, RunNote>>;
  readonly outcomes: ByCode<Exclude<TestOutcome, { code: 'faulted' }>>;
  readonly faulted: (fault: string) => string;
  readonly test: (test: number, hidden: boolean, outcome: string) => string;
  readonly loss: (cycles: number, why: string) => string;
  readonly cycle: (cycle: number, stages: string, hazards: string) => string;
  readonly bubble: string;
  readonly writes: (cycle: number, who: string, register: string, value: string, stale: boolean) => string;
}
