// What an author reads about a file of questions.
import type { Problem } from '../../../exercises/problems.ts';
import { type ByCode, say } from '../../by-code.ts';
import type { Catalogue, Locale } from '../../locale.ts';
import { en } from './en.ts';
import { zhCn } from './zh-cn.ts';

const problemMessages: Catalogue<ByCode<Problem>> = { en, 'zh-cn': zhCn };

/** Without its position. */
export const describeProblem = (problem: Problem, locale: Locale): string =>
  say(problemMessages[locale], problem);
