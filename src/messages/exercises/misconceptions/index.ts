import type { MisconceptionCode } from '../../../questions/verdict.ts';
import type { Catalogue } from '../../locale.ts';
import { en } from './en.ts';
import { zhCn } from './zh-cn.ts';

export interface MisconceptionWording {
  readonly sentence: (why: string, settings: readonly string[]) => string;
  readonly each: Record<MisconceptionCode, readonly [name: string, why: string]>;
}

export const misconceptionMessages: Catalogue<MisconceptionWording> = { en, 'zh-cn': zhCn };
