import type { Refusal } from '../../../quiz/files.ts';
import type { Catalogue, Locale } from '../../locale.ts';
import { en } from './en.ts';
import { zhCn } from './zh-cn.ts';

const messages: Catalogue<typeof en> = { en, 'zh-cn': zhCn };

/** Why a file was not graded, without its name. */
export const describeRefusal = (refusal: Refusal, locale: Locale): string =>
  (messages[locale][refusal.code] as (refusal: Refusal) => string)(refusal);
