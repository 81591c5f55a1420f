import { assemble } from '../../../../sim-core/assembler/assemble.ts';
import { kindOf } from '../../../questions/all-kinds.ts';
import { readAnswer } from '../../../questions/exercise.ts';
import type { Shown } from '../../../questions/shown.ts';
import type { Unreadable } from '../../../questions/verdict.ts';

/** How far an answer has come. It says nothing of whether it is right. */
export type Standing =
  | { readonly state: 'unanswered' | 'answered' }
  | { readonly state: 'unreadable'; readonly reason: Unreadable };

function assemblyFault({ task, isa, machine }: Shown<'program'>, code: string): Unreadable | undefined {
  const before = task.before ? task.before.trimEnd().split('\n') : [];
  const result = assemble([...before, code, task.after ?? ''].join('\n'), { isa, machine, strict: true });
  if (result.ok) return undefined;
  const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
  return {
    code: 'assembly',
    diagnostics: errors.map((one) => ({ ...one, line: Math.max(1, one.line - before.length) })),
  };
}

export function standingOf(shown: Shown, answer: unknown): Standing {
  if (answer === undefined) return { state: 'unanswered' };
  const reading = readAnswer(kindOf(shown.kind), shown.task, answer);
  const reason = !reading.ok
    ? reading.reason
    : shown.kind === 'program'
      ? assemblyFault(shown, `${answer}`)
      : undefined;
  if (!reason) return { state: 'answered' };
  return reason.code === 'empty' && reason.part === undefined
    ? { state: 'unanswered' }
    : { state: 'unreadable', reason };
}
