import { readAnswer } from '../../../questions/grading/exercise.ts';
import type { Shown } from '../../../questions/kinds/registry.ts';
import type { Unreadable } from '../../../questions/model/verdict.ts';
import { bundledSolver } from '../../../questions/ui/solvers.ts';

/** How far an answer has come. It says nothing of whether it is right. */
export type Standing =
  | { readonly state: 'unanswered' | 'answered' }
  | { readonly state: 'unreadable'; readonly reason: Unreadable };

export function standingOf(shown: Shown, answer: unknown): Standing {
  if (answer === undefined) return { state: 'unanswered' };
  const { kind, task, isa, machine } = shown;
  const solver = bundledSolver(kind);
  const reading = readAnswer(solver, task, answer);
  const reason = reading.ok ? solver.precheck?.(reading.answer, task, isa, machine) : reading.reason;
  if (!reason) return { state: 'answered' };
  return reason.code === 'empty' && reason.part === undefined
    ? { state: 'unanswered' }
    : { state: 'unreadable', reason };
}
