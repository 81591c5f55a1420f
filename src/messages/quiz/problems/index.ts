import type { Problem } from '../../../questions/problems.ts';
import type { Warning } from '../../../questions/warnings.ts';
import type { PlacedProblem, QuizProblem, VariantProblem } from '../../../quiz/problems.ts';
import { say } from '../../by-code.ts';
import { describeProblem } from '../../exercises/problems/index.ts';
import type { Catalogue, Locale } from '../../locale.ts';
import { en } from './en.ts';
import { zhCn } from './zh-cn.ts';

const messages: Catalogue<typeof en> = { en, 'zh-cn': zhCn };

const isOfVariants = (problem: Problem | Warning | VariantProblem): problem is VariantProblem =>
  problem.code in en.problems;

/** Without its position. */
export function describeQuizProblem({ variant, ...rest }: QuizProblem, locale: Locale): string {
  const { problems, inVariant } = messages[locale];
  const problem: Problem | Warning | VariantProblem = rest;
  const sentence = isOfVariants(problem) ? say(problems, problem) : describeProblem(problem, locale);
  return variant ? inVariant(sentence, variant.number, variant.label) : sentence;
}

/** For a terminal or a build's log. */
export const formatProblem = (path: string, problem: PlacedProblem, severity = ''): string =>
  printable(`${path}:${problem.line}:${problem.column}: ${severity}${describeQuizProblem(problem, 'en')}`);

/** An author's text must not steer the terminal. */
export const printable = (text: string): string => text.replaceAll(/[^\P{Cc}\n\t]/gu, '\ufffd');
