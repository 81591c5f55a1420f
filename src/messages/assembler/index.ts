import type { Problem, ProblemCode } from '../../../sim-core/assembler/diagnostic.ts';
import type { Catalogue, Locale } from '../locale.ts';
import { en } from './en.ts';
import type { Wording } from './wording.ts';
import { zhCn } from './zh-cn.ts';

const CATALOGUE: Catalogue<Wording> = { en, 'zh-cn': zhCn };

/** The cause of a diagnostic and its likely fix, without its position. */
export function describeDiagnostic<Code extends ProblemCode>(
  diagnostic: Problem<Code>,
  locale: Locale,
): string {
  return CATALOGUE[locale][diagnostic.code](diagnostic);
}
