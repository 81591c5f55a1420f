import {
  type RegisterId,
  REGISTER,
  type RegisterName,
  FLOAT_BASE,
  floatId,
  HIGH_BASE,
  isHighId,
  nameOfId,
} from '../register-ids.ts';
import type { IsaName } from '../instruction.ts';
import { INSTRUCTION_SETS } from './sets.ts';

/** `named` is `$t0` or `t0`; `numbered` is `$8` or `x5`. */
export type RegisterStyle = 'named' | 'numbered';

/** How a piece of source names its registers. */
export const styleOf = (source: string): RegisterStyle =>
  /\$[1-9]|\bx\d/i.test(source) ? 'numbered' : 'named';

/** The name of the register that a cell is, or is half of. */
export function registerName(isa: IsaName, cell: RegisterId, style: RegisterStyle = 'named'): string {
  if (isHighId(cell)) return registerName(isa, cell - HIGH_BASE, style);
  const named = nameOfId(cell);
  if (named) return named;
  const { registerNames, floatNames } = INSTRUCTION_SETS[isa];
  if (style === 'named') return cell < FLOAT_BASE ? registerNames[cell] : floatNames[cell - FLOAT_BASE];
  const [integer, float] = isa === 'mips32' ? ['$', '$f'] : ['x', 'f'];
  return cell < FLOAT_BASE ? `${integer}${cell}` : `${float}${cell - FLOAT_BASE}`;
}

const bare = (name: string): string => name.toLowerCase().replace(/^\$/, '');

function spellings(isa: IsaName): Map<string, RegisterId> {
  const cells = new Map<string, RegisterId>([isa === 'mips32' ? ['s8', 30] : ['fp', 8]]);
  for (let i = 0; i < 32; i++) {
    cells.set(`r${i}`, i).set(`${i}`, i);
    for (const cell of [i, floatId(i)]) {
      cells.set(bare(registerName(isa, cell)), cell).set(bare(registerName(isa, cell, 'numbered')), cell);
    }
  }
  for (const name of Object.keys(REGISTER) as RegisterName[]) cells.set(bare(name), REGISTER[name]);
  return cells;
}

const known = new Map<IsaName, Map<string, RegisterId>>();

/** The cell that a name stands for, in any letter case and with or without `$`. */
export function findRegister(isa: IsaName, name: string): RegisterId | undefined {
  if (!known.has(isa)) known.set(isa, spellings(isa));
  return known.get(isa)?.get(bare(name));
}
