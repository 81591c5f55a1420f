// What an author reads about a file of questions.
import type { Problem } from '../../../questions/problems.ts';
import type { Warning } from '../../../questions/warnings.ts';
import { type ByCode, say } from '../../by-code.ts';
import type { Catalogue, Locale } from '../../locale.ts';
import { en as enWarnings } from '../warnings/en.ts';
import { zhCn as zhCnWarnings } from '../warnings/zh-cn.ts';
import { en } from './en.ts';
import { zhCn } from './zh-cn.ts';

const problemMessages: Catalogue<ByCode<Problem | Warning>> = {
  en: { ...en, ...enWarnings },
  'zh-cn': { ...zhCn, ...zhCnWarnings },
};

/** Without its position. */
export const describeProblem = (problem: Problem | Warning, locale: Locale): string =>
  say(problemMessages[locale], problem);
