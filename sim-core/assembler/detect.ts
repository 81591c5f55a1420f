import type { IsaName } from '../isa/instruction.ts';
import { LIMITS } from './diagnostics/limits.ts';
import { mnemonicsOf } from './mnemonics.ts';
import { registerOf } from './syntax/operands.ts';
import { labelsLength, type SourceFile, type Token, tokenize } from './syntax/tokens.ts';

/** A lead of this many votes ends the count. */
const DECISIVE = 50;

/** Above 0 for MIPS, below for RISC-V. A bare name that both have, such as `t0`, leans to RISC-V. */
function registerVote(token: Token): number {
  const mips = registerOf('mips32', token) !== undefined;
  if (token.text.startsWith('$')) return +mips;
  if (/^r\d+$/i.test(token.text)) return 0.001;
  return registerOf('rv32', token) === undefined ? 0 : mips ? -0.1 : -1;
}

/**
 * The instruction set that a source is written for, going by its registers and mnemonics, so that one slip does
 * not change the answer. `R1` alone means MIPS, as in the textbooks that write it. With no sign at all it is RV32.
 */
export function detectIsa(source: string | readonly SourceFile[]): IsaName {
  const files = typeof source === 'string' ? [{ name: '', text: source }] : source;
  const [mips, rv32, rv64] = [mnemonicsOf('mips32'), mnemonicsOf('rv32'), mnemonicsOf('rv64')];
  let lead = 0;
  let wide = false;
  const wideNames = [...rv64.keys()].filter((name) => !rv32.has(name));
  const mayBeWide = new RegExp(`\\b(?:${wideNames.join('|')})\\b|[\\uff21-\\uff5a]`, 'i');
  let settled: boolean | undefined;
  for (const { name: file, text } of files) {
    if (text.length > LIMITS.source) continue;
    for (const { tokens } of tokenize({ name: file, text })) {
      const start = labelsLength(tokens);
      const head: Token | undefined = tokens[start];
      const name = head?.text.toLowerCase();
      const architecture = name === '.attribute' && /^rv(32|64)/.exec(tokens[tokens.length - 1].text);
      if (architecture) return architecture[1] === '64' ? 'rv64' : 'rv32';
      if (name === '.asciiz' || name === '.ktext') lead += 0.01;
      if (!head || (name.startsWith('.') && name !== '.eqv')) continue;
      lead += +mips.has(name) - +rv64.has(name);
      // Only the first operand is surely a register: a later `x1` or `s2` may be a label.
      const register = tokens[start + (name === '.eqv' ? 2 : 1)];
      if (register && !/^(?:j|jal|b)$/.test(name)) lead += registerVote(register);
      wide ||= rv64.has(name) && !rv32.has(name);
      if (lead > DECISIVE) return 'mips32';
      if (lead < -DECISIVE && (wide || (settled ??= !files.some((each) => mayBeWide.test(each.text)))))
        return wide ? 'rv64' : 'rv32';
    }
  }
  return lead > 0 ? 'mips32' : wide ? 'rv64' : 'rv32';
}
