import type { Catalogue } from '../locale.ts';
import { en } from './en.ts';
import { zhCn } from './zh-cn.ts';

export type DatapathMessages = typeof en;
export type PartName = keyof DatapathMessages['parts'];
export type SignalName = keyof DatapathMessages['signals'];

export const datapathMessages: Catalogue<DatapathMessages> = { en, 'zh-cn': zhCn };
