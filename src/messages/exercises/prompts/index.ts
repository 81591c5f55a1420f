// The sentences from which the prompts of generated calculations are put together.
import type { Catalogue } from '../../locale.ts';
import { en } from './en.ts';
import { zhCn } from './zh-cn.ts';

export type Prompts = typeof en;
export const promptMessages: Catalogue<Prompts> = { en, 'zh-cn': zhCn };
