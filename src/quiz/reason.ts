import type { Diagnostic } from '../../sim-core/assembler/assemble.ts';
import type { IsaName } from '../../sim-core/isa/instruction.ts';
import type { Note } from '../questions/model/notes.ts';
import type { Unreadable, Verdict } from '../questions/model/verdict.ts';

const MAX_NOTES = 3;

/** Why an answer did not earn full marks. It is plain JSON, and short. */
export interface Reason {
  readonly isa: IsaName;
  /** The parts that could not be read. */
  readonly unreadable?: readonly Unreadable[];
  /** The question fails verification in a way that leaves nothing to mark by. */
  readonly faultyKey?: true;
  readonly notes?: readonly Note[];
}

const firstError = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
  diagnostics.filter(({ severity }) => severity === 'error').slice(0, 1);

export function reasonOf(verdict: Verdict, isa: IsaName): Reason | undefined {
  if (verdict.status === 'right') return undefined;
  if (verdict.status === 'unreadable') {
    const { reason } = verdict;
    return {
      isa,
      unreadable: [
        reason.code === 'assembly' ? { ...reason, diagnostics: firstError(reason.diagnostics) } : reason,
      ],
    };
  }
  const faults = verdict.feedback.filter((note) => note.code !== 'test' || note.outcome.code !== 'passed');
  return { isa, notes: faults.slice(0, MAX_NOTES) };
}
