import type { Messages } from '../locales/index.ts';
import type { FactOf } from '../locales/phrasing/by-code.ts';
import type { Path, Problem } from '../questions/model/problems.ts';
import type { Family } from '../questions/model/question.ts';
import type { Position } from '../questions/files/yaml.ts';
import type { Warning } from '../questions/model/warnings.ts';

/** What can be wrong with a quiz beyond what can be wrong with a question. */
export type VariantProblem = FactOf<Messages['variants']['problems']> & { readonly path: Path };

export type QuizProblem = (Problem | Warning | VariantProblem) & {
  readonly family?: Family;
  /** The first variant that has the problem, counting from 1, if the question has several. */
  readonly variant?: { readonly number: number; readonly label: string };
};

export type PlacedProblem = QuizProblem & Position;

/** Thrown where a question's variants cannot be made. */
export class CannotVary extends Error {
  readonly problems: readonly QuizProblem[];

  constructor(...problems: QuizProblem[]) {
    super(problems[0].code);
    this.problems = problems;
  }
}

/** What tells apart two problems of one kind in one place. */
function subjectOf(problem: PlacedProblem): unknown {
  if ('name' in problem) return problem.name;
  if (problem.code === 'needs') return problem.requirement;
  return 'row' in problem ? problem.row : 'slip' in problem ? problem.slip : '';
}

/** A mistake is told once, though many variants and both instruction sets have it. */
export function firstOfEach(problems: readonly PlacedProblem[]): PlacedProblem[] {
  const first = new Map<string, PlacedProblem>();
  for (const problem of problems) {
    const key = `${problem.line} ${problem.code} ${problem.path.join()} ${subjectOf(problem)}`;
    if (!first.has(key)) first.set(key, problem);
  }
  return [...first.values()];
}
