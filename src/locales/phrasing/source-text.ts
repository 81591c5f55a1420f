import type { IsaName } from '../../../sim-core/isa/instruction.ts';

export const ISA_TITLES: Readonly<Record<IsaName, string>> = {
  mips32: 'MIPS',
  rv32: 'RISC-V (RV32)',
  rv64: 'RISC-V (RV64)',
};

const MAX_LENGTH = 60;

/** The user's own text, cut short and with nothing in it that a terminal would act on. */
export const shown = (text: string): string =>
  (text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH)}…` : text).replace(/[\p{Cc}\p{Cf}]/gu, '\ufffd');

export const codePoint = (text: string): string =>
  `U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;

/** Names or instructions as Markdown's code. */
export const codes = (texts: readonly string[], between = ', '): string =>
  texts.map((text) => `\`${text}\``).join(between);
