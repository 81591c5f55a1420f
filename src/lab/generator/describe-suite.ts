import { type Locale, messages } from '../../locales/index.ts';
import { say } from '../../locales/phrasing/by-code.ts';
import type { GeneratorProblem, Suite } from './generate.ts';

const EXAMPLES = 3;

export const describeGeneratorProblem = (problem: GeneratorProblem, locale: Locale): string =>
  say(messages('labTests', locale).problems, problem);

/** What a suite covers, and what it does not. */
export function describeSuite({ programs, unused, impossible }: Suite, locale: Locale): string[] {
  const text = messages('labTests', locale);
  const total = programs.reduce((sum, { cases }) => sum + cases.length, 0);
  const examples = impossible
    .filter((pair, i) => pair.producer !== impossible[i - 1]?.producer)
    .slice(0, EXAMPLES)
    .map((pair) => say(text.subjects, pair));
  return [
    text.summary(total, programs.length),
    ...(unused.length > 0 ? [text.unused(unused)] : []),
    ...(impossible.length > 0 ? [text.impossible(impossible.length, examples)] : []),
  ];
}
