import type { Catalogue } from '../../locale.ts';
import { en } from './en.ts';
import { zhCn } from './zh-cn.ts';

export const sheetMessages: Catalogue<typeof en> = { en, 'zh-cn': zhCn };
