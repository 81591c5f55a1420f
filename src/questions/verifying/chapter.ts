import { LOCALES } from '../../locales/index.ts';
import type { Entry } from '../files/entry.ts';
import { distinct, readQuiz } from '../files/read.ts';
import type { Located } from '../files/yaml.ts';
import type { Question } from '../kinds/registry.ts';
import type { Problem } from '../model/problems.ts';
import { FAMILIES, type Family } from '../model/question.ts';
import type { Warning } from '../model/warnings.ts';
import { textsOf } from './texts.ts';
import { type Verification, verify } from './verify.ts';

/** Numbers, code, formulas and names such as EX/MEM or RegWrite are the same in every language. */
const hasWords = (text: string): boolean =>
  /\b[A-Z]?[a-z]{3,}\b|\p{Script=Han}/u.test(text.replaceAll(/```[^]*?```|`[^`]*`|\$[^$]*\$/g, ''));

function untranslated(question: Question): Problem[] {
  return textsOf(question).flatMap(([path, text]) => {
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
  warnings: Located<Warning>[];
} {
  const reading = readQuiz(text);
  const [problems, warnings] = [[...reading.problems], [...reading.warnings]];
  const versions = (reading.quiz?.questions ?? []).flatMap((entry) =>
    FAMILIES.flatMap((family): CheckedVersion[] => {
      const place = <T extends Problem | Warning>(problem: T): Located<T> =>
        reading.locate(entry.id, problem, family);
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
