import type { Field, FieldType } from '../isa/field.ts';
import type { InstructionSpec, IsaName } from '../isa/instruction.ts';
import { INSTRUCTION_SETS } from '../isa/lookup/sets.ts';
import type { Expand } from './pseudo/form.ts';
import { MIPS_GNU_FORMS } from './pseudo/mips-gnu.ts';
import { MIPS_FORMS } from './pseudo/mips.ts';
import { RISCV_FORMS, RV64_ONLY } from './pseudo/riscv.ts';

/** A way to write a row of the instruction table: with all its fields, or without the optional ones. */
export interface BasicForm {
  readonly spec: InstructionSpec;
  readonly fields: readonly Field[];
  readonly pattern: string;
}

export interface Mnemonic {
  readonly basic: BasicForm[];
  readonly pseudo: { readonly pattern: string; readonly expand: Expand }[];
}

/** The letters of a `Form`'s pattern, and four more that only table rows use. */
const LETTERS: Readonly<Record<FieldType, string>> = {
  gpr: 'r',
  fpr: 'f',
  'fpr-pair': 'f',
  number: 'v',
  relative: 't',
  region: 'a',
  csr: 'c',
  cp0: 'p',
  rounding: 'm',
  ordering: 'o',
};

function build(isa: IsaName): Map<string, Mnemonic> {
  const table = new Map<string, Mnemonic>();
  const entry = (name: string): Mnemonic => {
    const mnemonic = table.get(name) ?? { basic: [], pseudo: [] };
    table.set(name, mnemonic);
    return mnemonic;
  };
  for (const spec of INSTRUCTION_SETS[isa].instructions) {
    const required = spec.operands.filter(({ omitted }) => omitted === undefined);
    for (const fields of required.length < spec.operands.length ? [required, spec.operands] : [required])
      entry(spec.name).basic.push({
        spec,
        fields,
        pattern: fields.map((f) => (f.base ? 'b' : LETTERS[f.type])).join(''),
      });
  }
  for (const [names, pattern, expand] of isa === 'mips32' ? [...MIPS_FORMS, ...MIPS_GNU_FORMS] : RISCV_FORMS)
    for (const name of names.split(' '))
      if (isa !== 'rv32' || !RV64_ONLY.test(name)) entry(name).pseudo.push({ pattern, expand });
  return table;
}

const built: Partial<Record<IsaName, Map<string, Mnemonic>>> = {};

/** Every instruction and pseudo-instruction of a set, by its name in lower case. */
export const mnemonicsOf = (isa: IsaName): ReadonlyMap<string, Mnemonic> => (built[isa] ??= build(isa));
