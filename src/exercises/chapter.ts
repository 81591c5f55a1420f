import { LOCALES } from '../messages/locale.ts';
import { kindOf } from './all-kinds.ts';
import type { Path, Problem } from './problems.ts';
import { type Entry, FAMILIES, type Family, type Question, type Text } from './question.ts';
import { distinct, readQuiz } from './schema/quiz.ts';
import type { Located } from './schema/yaml.ts';
import { type Verification, verify } from './verify.ts';

const textsOf = (question: Question): [Path, Text | undefined][] => [
  [['title'], question.title],
  [['prompt'], question.prompt],
  [['explanation'], question.explanation],
  ...(question.hints ?? []).map((hint, i): [Path, Text] => [['hints', i], hint]),
  ...(kindOf(question.kind).textsOf?.(question) ?? []),
];

/** Numbers, code, formulas and names such as EX/MEM or RegWrite are the same in every language. */
const hasWords = (text: string): boolean =>
  /\b[A-Z]?[a-z]{3,}\b|\p{Script=Han}/u.test(text.replaceAll(/```[^]*?```|`[^`]*`|\$[^$]*\$/g, ''));

function untranslated(question: Question): Problem[] {
  return textsOf(question).flatMap(([path, text]) => {
    if (text === undefined) return [];
    const missing = LOCALES.find((locale) =>
      typeof text === 'string' ? locale !== 'en' && hasWords(text) : !text[locale],
    );
    return missing ? [{ code: 'missing-translation' as const, locale: missing, path }] : [];
  });
}

export interface CheckedVersion extends Verification {
  readonly entry: Entry;
  readonly family: Family;
}

/** Verifies a file of the book, which must also be in both languages and both instruction sets. */
export function checkChapter(text: string): {
  versions: CheckedVersion[];
  problems: Located[];
  warnings: Located[];
} {
  const reading = readQuiz(text);
  const [problems, warnings]: Located[][] = [[...reading.problems], []];
  const versions = (reading.quiz?.questions ?? []).flatMap((entry) =>
    FAMILIES.flatMap((family): CheckedVersion[] => {
      const place = (problem: Problem): Located => reading.locate(entry.id, problem, family);
      const question = entry.versions[family];
      if (!question && !entry.pinned) problems.push(place({ code: 'missing-isa', family, path: [] }));
      if (!question) return [];
      const verification = verify(question);
      problems.push(...[...verification.problems, ...untranslated(question)].map(place));
      warnings.push(...verification.warnings.map(place));
      return [{ ...verification, entry, family }];
    }),
  );
  return { versions, problems: distinct(problems), warnings: distinct(warnings) };
}
