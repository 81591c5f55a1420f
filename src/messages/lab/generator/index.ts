import type { GeneratorProblem, Suite, Wording } from '../../../lab/generator/generate.ts';
import { say } from '../../by-code.ts';
import type { Catalogue, Locale } from '../../locale.ts';
import { en } from './en.ts';
import { zhCn } from './zh-cn.ts';

const generatorMessages: Catalogue<typeof en> = { en, 'zh-cn': zhCn };
const EXAMPLES = 3;

export const wordingIn = (locale: Locale): Wording => ({
  heading: generatorMessages[locale].heading,
  subject: (subject) => say(generatorMessages[locale].subjects, subject),
});

export const describeGeneratorProblem = (problem: GeneratorProblem, locale: Locale): string =>
  say(generatorMessages[locale].problems, problem);

/** What a suite covers, and what it does not. */
export function describeSuite({ programs, unused, impossible }: Suite, locale: Locale): string[] {
  const text = generatorMessages[locale];
  const total = programs.reduce((sum, { cases }) => sum + cases.length, 0);
  const examples = impossible
    .filter((pair, i) => pair.producer !== impossible[i - 1]?.producer)
    .slice(0, EXAMPLES);
  return [
    text.summary(total, programs.length),
    ...(unused.length > 0 ? [text.unused(unused)] : []),
    ...(impossible.length > 0
      ? [text.impossible(impossible.length, examples.map(wordingIn(locale).subject))]
      : []),
  ];
}
