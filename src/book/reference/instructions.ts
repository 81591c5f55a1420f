import { mnemonicsOf } from '../../../sim-core/assembler/mnemonics.ts';
import { instantiate } from '../../../sim-core/isa/lookup/decode.ts';
import type { InstructionSpec, IsaName } from '../../../sim-core/isa/instruction.ts';
import { INSTRUCTION_SETS } from '../../../sim-core/isa/lookup/sets.ts';
import type { Locale } from '../../locales/index.ts';
import type { IsaChoice } from '../../notebook/storage/preferences.ts';
import { bitsOf, fieldsOf, type Meaning, type Piece } from '../../views/instruction/fields.ts';
import { binary } from '../../views/parts/numbers.ts';
import { ISA_OF } from '../example.ts';
import { meaningsIn } from './meanings.ts';

export const GROUPS = ['arithmetic', 'multiply', 'memory', 'transfer', 'system', 'float'] as const;
export type Group = (typeof GROUPS)[number];

export interface Listed {
  readonly isa: IsaName;
  readonly spec: InstructionSpec;
  readonly meaning: Record<Locale, string>;
}

/** A set's rows. RV64 adds those that RV32 lacks or encodes differently. */
export function specsOf(set: IsaChoice): Omit<Listed, 'meaning'>[] {
  const isa = ISA_OF[set];
  const own = INSTRUCTION_SETS[isa].instructions;
  const wider = (set === 'riscv' ? INSTRUCTION_SETS.rv64.instructions : []).filter(
    ({ match, mask }) => !own.some((spec) => spec.match === match && spec.mask === mask),
  );
  return [...own.map((spec) => ({ isa, spec })), ...wider.map((spec) => ({ isa: 'rv64' as const, spec }))];
}

export function instructionsOf(set: IsaChoice, group: Group): Listed[] {
  const specs = specsOf(set);
  return [...meaningsIn(set, group)].flatMap(([name, meaning]) =>
    specs.filter(({ spec }) => spec.name === name).map((row) => ({ ...row, meaning })),
  );
}

/** How it is written, with optional operands in brackets. */
export function syntaxOf({ name, operands }: InstructionSpec): string {
  const written = operands.map((operand, i) => {
    if (operand.base) return `(${operand.name})`;
    return (i === 0 ? ' ' : ', ') + (operand.omitted === undefined ? operand.name : `[${operand.name}]`);
  });
  return name + written.join('');
}

export interface EncodingPiece extends Piece {
  /** Undefined where an operand goes. */
  readonly bits: string | undefined;
}

const FIXED: readonly Meaning[] = ['family', 'operation', 'unused'];

/** The word's pieces, from bit 31 down. */
export const encodingOf = (isa: IsaName, spec: InstructionSpec): EncodingPiece[] =>
  fieldsOf(isa, instantiate(spec, spec.match, 0))
    .flatMap(({ pieces, meaning }) =>
      pieces.map((piece) => ({
        ...piece,
        bits: FIXED.includes(meaning)
          ? binary(bitsOf(spec.match, piece), piece.high - piece.low + 1)
          : undefined,
      })),
    )
    .sort((a, b) => b.high - a.high);

/** The names that only the assembler knows, and the instructions that it lets one write in further ways. */
export function pseudoNamesOf(isa: IsaName): { readonly own: string[]; readonly extended: string[] } {
  const all = [...mnemonicsOf(isa)].filter(([, { pseudo }]) => pseudo.length > 0);
  const names = (isBasic: boolean): string[] =>
    all
      .filter(([, { basic }]) => basic.length > 0 === isBasic)
      .map(([name]) => name)
      .sort();
  return { own: names(false), extended: names(true) };
}
