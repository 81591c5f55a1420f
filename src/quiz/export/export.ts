import type { Locale } from '../../locales/index.ts';
import { type Family, textIn } from '../../questions/model/question.ts';
import type { ExportFormat } from '../files.ts';
import { familyFor, type VariedQuiz } from '../quiz.ts';
import type { Task } from '../task.ts';
import { bankOf, type Conversion, conversionsOf } from './bank.ts';
import { changesOf } from './change.ts';
import { moodleChanges, moodleXml } from './moodle.ts';
import { paperOf } from './paper.ts';
import { qtiPackage } from './qti.ts';

export interface ExportOptions {
  readonly format: ExportFormat;
  readonly locale: Locale;
  readonly family?: Family;
  /** Of a paper. */
  readonly versions: number;
}

export interface Exported {
  /** `ending` follows the quiz's own name. A paper comes before its key. */
  readonly files: readonly { readonly ending: string; readonly contents: string | Uint8Array }[];
  readonly conversions: readonly Conversion[];
}

/** For a quiz that has been verified. */
export function* exportQuiz(
  quiz: VariedQuiz,
  { format, locale, versions, ...options }: ExportOptions,
): Task<Exported> {
  const family = familyFor(quiz, options.family);
  if (format === 'paper') {
    const { paper, key } = yield* paperOf(quiz, family, locale, versions);
    return {
      files: [
        { ending: '-paper.html', contents: paper },
        { ending: '-key.html', contents: key },
      ],
      conversions: [],
    };
  }
  const title = textIn(quiz.title, locale);
  const groups = yield* bankOf(quiz, family, locale);
  if (format === 'moodle')
    return {
      files: [{ ending: '-moodle.xml', contents: moodleXml(title, groups) }],
      conversions: conversionsOf(groups, (group) => moodleChanges(group, locale)),
    };
  const ident = `quiz_${quiz.version}_${family}_${locale.slice(0, 2)}`;
  return {
    files: [{ ending: '-qti.zip', contents: qtiPackage(title, ident, groups) }],
    conversions: conversionsOf(groups, (group) => changesOf(group, locale)),
  };
}
