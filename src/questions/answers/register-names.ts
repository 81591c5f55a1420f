import type { IsaName } from '../../../sim-core/isa/instruction.ts';

/** A register as a program has it. An author may leave out the `$` of MIPS. */
export const asWritten = (isa: IsaName, name: string): string =>
  isa === 'mips32' && /^[a-z]+\d*$/.test(name) && !/^(hi|lo|epc|cause|status|badvaddr)$/.test(name)
    ? `$${name}`
    : name;
