import type { Role } from './roles.ts';

/** Why a log cannot be compared. */
export type LogProblem =
  | { readonly code: 'not-text' }
  | { readonly code: 'no-rows' }
  | { readonly code: 'always-reset'; readonly column: string }
  | { readonly code: 'too-long'; readonly rows: number }
  | { readonly code: 'no-header' }
  | { readonly code: 'unknown-role'; readonly name: string; readonly valid: readonly string[] }
  | { readonly code: 'unknown-column'; readonly name: string }
  | { readonly code: 'ambiguous-role'; readonly role: Role; readonly columns: readonly string[] }
  | { readonly code: 'ambiguous-column'; readonly column: string; readonly roles: readonly Role[] }
  | { readonly code: 'nothing-to-compare' }
  | { readonly code: 'no-writes' }
  | { readonly code: 'no-cycles' }
  | { readonly code: 'untraced-machine'; readonly pipeline: string };

/** Carries a problem out of the readers, which are called a line at a time. */
export class LogError extends Error {
  readonly problem: LogProblem;

  constructor(problem: LogProblem) {
    super(problem.code);
    this.problem = problem;
  }
}
