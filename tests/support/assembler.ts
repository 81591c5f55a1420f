import { assemble } from '../../sim-core/assembler/assemble.ts';
import { disassemble } from '../../sim-core/isa/lookup/disassemble.ts';
import { DEFAULT_MACHINE } from '../../sim-core/machines/settings.ts';

export const withSlot = { machine: { ...DEFAULT_MACHINE, delaySlot: true } };
export const onBoard = { machine: { ...DEFAULT_MACHINE, platform: 'lab' } };

export function accepted(result) {
  if (!result.ok) throw new Error(JSON.stringify(result.diagnostics));
  return result.program;
}

export const programOf = (source, options = {}) => accepted(assemble(source, options));
export const textOf = ({ text }) => text.flatMap(({ words }) => [...words]);
export const wordsOf = (source, options = {}) => textOf(programOf(source, options));
export const dataOf = (source, options = {}) =>
  programOf(source, options).data.flatMap(({ bytes }) => [...bytes]);

/** The instructions that a source becomes, with numbered registers, on one line. */
export function listing(source, options = {}) {
  const { isa, text } = programOf(source, options);
  return text
    .flatMap(({ address, words }) =>
      [...words].map((word, i) => disassemble(isa, word | 0, address + 4 * i, { style: 'numbered' })),
    )
    .join('; ');
}

export const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);
export const fileOf = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });
