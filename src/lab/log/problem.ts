import type { Messages } from '../../locales/index.ts';
import type { FactOf } from '../../locales/phrasing/by-code.ts';

/** Why a log cannot be compared. */
export type LogProblem = FactOf<Messages['lab']['problems']>;

/** Carries a problem out of the readers, which are called a line at a time. */
export class LogError extends Error {
  readonly problem: LogProblem;

  constructor(problem: LogProblem) {
    super(problem.code);
    this.problem = problem;
  }
}
