import { inEveryLanguage } from '../../locales/index.ts';
import type { Family } from '../../questions/model/question.ts';

/** These are the same in every language. */
export const FAMILY_NAMES: Readonly<Record<Family, string>> = { mips: 'MIPS', riscv: 'RISC-V' };
export const LANGUAGE_NAMES = inEveryLanguage('language', ({ name }) => name);
