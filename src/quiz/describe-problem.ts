import { type Locale, messages } from '../locales/index.ts';
import { say } from '../locales/phrasing/by-code.ts';
import { describeProblem } from '../questions/wording/describe-problem.ts';
import type { Problem } from '../questions/model/problems.ts';
import type { Warning } from '../questions/model/warnings.ts';
import type { PlacedProblem, QuizProblem, VariantProblem } from './problems.ts';

/** Without its position. */
export function describeQuizProblem({ variant, ...rest }: QuizProblem, locale: Locale): string {
  const { problems, inVariant } = messages('variants', locale);
  const isOfVariants = (one: Problem | Warning | VariantProblem): one is VariantProblem =>
    one.code in problems;
  const problem: Problem | Warning | VariantProblem = rest;
  const sentence = isOfVariants(problem) ? say(problems, problem) : describeProblem(problem, locale);
  return variant ? inVariant(sentence, variant.number, variant.label) : sentence;
}

/** For a terminal or a build's log. */
export const formatProblem = (path: string, problem: PlacedProblem, severity = ''): string =>
  printable(`${path}:${problem.line}:${problem.column}: ${severity}${describeQuizProblem(problem, 'en')}`);

/** An author's text must not steer the terminal. */
export const printable = (text: string): string => text.replaceAll(/[^\P{Cc}\n\t]/gu, '\ufffd');
