import type { Problem, ProblemCode } from '../../../sim-core/assembler/diagnostics/diagnostic.ts';
import { type Locale, messages } from '../index.ts';

/** The cause of a diagnostic and its likely fix, without its position. */
export function describeDiagnostic<Code extends ProblemCode>(
  diagnostic: Problem<Code>,
  locale: Locale,
): string {
  return messages('assembler', locale)[diagnostic.code](diagnostic);
}
