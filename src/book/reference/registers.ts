import { hex } from '../../../sim-core/isa/lookup/disassemble.ts';
import { registerName } from '../../../sim-core/isa/lookup/registers.ts';
import { CONTROL_REGISTERS } from '../../../sim-core/isa/riscv/control-registers.ts';
import { INSTRUCTION_SETS } from '../../../sim-core/isa/lookup/sets.ts';
import type { Locale } from '../../locales/index.ts';
import type { IsaChoice } from '../../notebook/storage/preferences.ts';
import { ISA_OF } from '../example.ts';
import { meaningsIn } from './meanings.ts';

export interface RegisterRow {
  readonly names: string;
  readonly numbers: string;
  readonly meaning: Record<Locale, string>;
}

function rowOf(meanings: Map<string, Record<Locale, string>>, names: string, numbers: string): RegisterRow {
  const meaning = meanings.get(names);
  if (!meaning) throw new Error(`content/reference does not say what the register ${names} is for.`);
  return { names, numbers, meaning };
}

/** Neighbours with one purpose share a row. */
export function integerRegisters(set: IsaChoice): RegisterRow[] {
  const isa = ISA_OF[set];
  const meanings = meaningsIn(set, 'registers');
  const rows = INSTRUCTION_SETS[isa].registerNames.map((name, i) =>
    rowOf(meanings, name, registerName(isa, i, 'numbered')),
  );
  return rows.flatMap((first, i) => {
    if (rows[i - 1]?.meaning === first.meaning) return [];
    let end = i;
    while (rows[end + 1]?.meaning === first.meaning) end++;
    const span = (key: 'names' | 'numbers'): string => `${first[key]}–${rows[end][key]}`;
    return end === i ? first : { ...first, names: span('names'), numbers: span('numbers') };
  });
}

/** RISC-V's. */
export function controlRegisters(): RegisterRow[] {
  const meanings = meaningsIn('riscv', 'control');
  return CONTROL_REGISTERS.map(({ name, number }) => rowOf(meanings, name, hex(number, 3)));
}
