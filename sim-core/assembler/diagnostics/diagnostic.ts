import type { IsaName } from '../../isa/instruction.ts';
import { type LimitName, LIMITS } from './limits.ts';

/** Lines and columns count from 1. A problem with a file as a whole is at its start, with length 0. */
export interface SourceSpan {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

interface Named {
  readonly name: string;
}
interface Misspelt extends Named {
  readonly suggestion?: string;
}
interface Foreign extends Named {
  /** The instruction set that is being assembled, and the one that has this name. */
  readonly isa: IsaName;
  readonly other: IsaName;
}
type Nothing = Record<never, never>;

/** The facts that go with each code. */
export interface ProblemFacts {
  'unexpected-character': { readonly text: string };
  'unexpected-token': { readonly text: string };
  'missing-value': Nothing;
  unclosed: { readonly opener: string; readonly closer: string };
  unopened: Named;
  'bad-number': { readonly text: string };
  'bad-character': { readonly text: string };
  'division-by-zero': Nothing;
  'not-constant': Nothing;
  'not-integer': { readonly text: string };
  'unknown-instruction': Misspelt;
  'missing-colon': Named;
  'foreign-instruction': Foreign & Misspelt;
  'unknown-register': Misspelt;
  'foreign-register': Foreign;
  'odd-register': Named;
  'unknown-name': Named & { readonly valid: readonly string[] };
  'unknown-directive': Misspelt & { readonly skipped: boolean };
  /** Other tools have this instruction or directive, and nothing here can stand in for it. */
  unsupported: Named;
  'wrong-operands': Named & { readonly forms: readonly string[]; readonly suggestion?: string };
  'out-of-range': {
    readonly value: string;
    readonly min: number;
    readonly max: number;
    /** The number in range that has the same bits. */
    readonly hint?: number;
  };
  truncated: { readonly value: string; readonly bytes: number };
  'sign-extended': { readonly text: string };
  'target-too-far': { readonly target: number };
  misaligned: { readonly address: number; readonly multiple: number };
  'undefined-symbol': Misspelt;
  'private-symbol': Named & { readonly owner: string };
  'duplicate-symbol': Named & { readonly first: SourceSpan };
  'circular-symbol': Named;
  'unknown-entry': Misspelt;
  'instruction-in-data': Named;
  'data-in-text': Nothing;
  'no-instructions': Nothing;
  overlap: { readonly address: number };
  'macro-arguments': Named & { readonly given: number; readonly expected: readonly number[] };
  'include-refused': Named;
  'include-missing': Named;
  'include-cycle': Named;
  'user-error': { readonly text: string };
  'slots-ignored': Nothing;
  'slots-rewritten': Nothing;
  'start-not-entry': Named;
  'commented-instruction': Nothing;
  limit: { readonly limit: LimitName; readonly max: number };
  'bad-image-word': { readonly text: string; readonly radix: number };
  'bad-image': { readonly reason: ImageReason };
  'other-isa': Omit<Foreign, 'name'>;
  'bad-elf': { readonly reason: ElfReason };
}

export type ImageReason = 'empty' | 'partial-word' | 'coe-header' | 'not-alone' | 'not-a-program';
export type ElfReason =
  'damaged' | 'big-endian' | 'machine' | 'not-linked' | 'dynamic' | 'compressed' | 'address';

export type ProblemCode = keyof ProblemFacts;
export type Problem<Code extends ProblemCode = ProblemCode> = {
  [C in Code]: { readonly code: C } & ProblemFacts[C];
}[Code];

export type Diagnostic = Problem & SourceSpan & { readonly severity: 'error' | 'warning' };

export const startOf = (file: string): SourceSpan => ({ file, line: 1, column: 1, length: 0 });

/** Abandons the statement in hand. */
class Refusal extends Error {
  declare readonly cause: { readonly place: SourceSpan; readonly problem: Problem };
}

export function refuse(place: SourceSpan, problem: Problem): never {
  throw new Refusal(problem.code, { cause: { place, problem } });
}

export function refuseLimit(place: SourceSpan, limit: LimitName): never {
  refuse(place, { code: 'limit', limit, max: LIMITS[limit] });
}

const keyOf = ({ file, line, column }: SourceSpan, code: ProblemCode): string =>
  `${line}:${column}:${code}:${file}`;

/** Collects diagnostics, each one once. */
export class Report {
  private readonly found = new Map<string, Diagnostic>();
  errors = 0;
  /** A faulty macro can give the same error without end. */
  private repeats = 0;
  /** Set once a limit is passed. Nothing more is attempted. */
  stopped = false;

  /** Whether a warning would be kept: it is new, and there are not too many. */
  wouldWarn(place: SourceSpan, code: ProblemCode): boolean {
    return this.found.size - this.errors < LIMITS.errors && !this.found.has(keyOf(place, code));
  }

  warn(place: SourceSpan, problem: Problem): void {
    if (this.wouldWarn(place, problem.code)) this.add('warning', place, problem);
  }

  fail(place: SourceSpan, problem: Problem): void {
    if (this.stopped) return;
    const shown: Problem =
      this.errors < LIMITS.errors ? problem : { code: 'limit', limit: 'errors', max: LIMITS.errors };
    if (this.add('error', place, shown)) this.errors++;
    else if (++this.repeats > LIMITS.errors * 10) this.stopped = true;
    if (shown.code === 'limit') this.stopped = true;
  }

  /** Runs one piece of work. A refusal becomes an error, and the next piece goes on. */
  attempt<T>(work: () => T): T | undefined {
    try {
      return this.stopped ? undefined : work();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.fail(error.cause.place, error.cause.problem);
      return undefined;
    }
  }

  /** File by file, in the order of the text. */
  diagnostics(): Diagnostic[] {
    const all = [...this.found.values()];
    const files = [...new Set(all.map(({ file }) => file))];
    return all.sort(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
    );
  }

  private add(severity: Diagnostic['severity'], place: SourceSpan, problem: Problem): boolean {
    const { file, line, column, length } = place;
    const key = keyOf(place, problem.code);
    if (this.found.has(key)) return false;
    this.found.set(key, { severity, file, line, column, length, ...problem });
    return true;
  }
}
