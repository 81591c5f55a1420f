import {
  type Cell,
  CELL,
  FLOAT_BASE,
  floatCell,
  HIGH_BASE,
  highCell,
  isHighCell,
} from '../../../sim-core/isa/cells.ts';
import { destsOf, sourcesOf } from '../../../sim-core/isa/decode.ts';
import { doubleOf, singleOf } from '../../../sim-core/isa/float/formats.ts';
import type { Instruction, IsaName } from '../../../sim-core/isa/instruction.ts';
import { findRegister } from '../../../sim-core/isa/registers.ts';
import { doubleText, floatText } from '../../../sim-core/state/services/java-numbers.ts';
import { type Radix, valueText } from '../parts/numbers.ts';

/** One register as the reader sees it. A wide one has a second cell. */
export interface Register {
  readonly cell: Cell;
  readonly high: Cell | undefined;
}

const WIDE_CONTROL = new Map([
  [CELL.uscratch, CELL.uscratchHigh],
  [CELL.mscratch, CELL.mscratchHigh],
]);
/** Halves of other registers, and the interrupt controller's own state. */
const HIDDEN = new Set([...WIDE_CONTROL.values(), CELL.inService, CELL.outerPc, CELL.outermostPc]);
const NAN_BOX = 0xffffffff;

const isFloat = (cell: Cell): boolean => cell >= FLOAT_BASE && cell < HIGH_BASE;
export const bankAt = (base: Cell): Cell[] => Array.from({ length: 32 }, (_, i) => base + i);

export const cellsUsedBy = (instructions: readonly Instruction[]): Cell[] =>
  instructions.flatMap((instruction) => [...sourcesOf(instruction), ...destsOf(instruction)]);

export const cellsNamed = (isa: IsaName, names: readonly string[]): Cell[] =>
  names.flatMap((name) => findRegister(isa, name) ?? []);

/** The even registers in which a MIPS program keeps doubles. */
const pairsIn = (instructions: readonly Instruction[]): Set<Cell> =>
  new Set(
    instructions.flatMap(({ spec, word }) =>
      spec.operands.filter(({ type }) => type === 'fpr-pair').map((field) => floatCell(field.get(word))),
    ),
  );

/** The registers that these cells belong to, in order. The odd half of a MIPS double has no row of its own. */
export function registersOf(
  isa: IsaName,
  instructions: readonly Instruction[],
  cells: readonly Cell[],
): Register[] {
  const pairs = pairsIn(instructions);
  function highOf(cell: Cell): Cell | undefined {
    if (isa === 'mips32') return pairs.has(cell) ? cell + 1 : undefined;
    if (isFloat(cell)) return highCell(cell);
    if (isa === 'rv32') return undefined;
    return cell < FLOAT_BASE ? highCell(cell) : WIDE_CONTROL.get(cell);
  }
  return [...new Set(cells.map((cell) => (pairs.has(cell - 1) ? cell - 1 : cell)))]
    .filter((cell) => !isHighCell(cell) && !HIDDEN.has(cell))
    .sort((a, b) => a - b)
    .map((cell) => ({ cell, high: highOf(cell) }));
}

export function registerText(
  isa: IsaName,
  { cell, high }: Register,
  cells: Uint32Array,
  radix: Radix,
): string {
  const [low, upper] = [cells[cell], high === undefined ? undefined : cells[high]];
  if (cell >= CELL.BadVAddr && radix === 'auto') return valueText('hex', low, upper);
  if (!isFloat(cell) || radix === 'hex') return valueText(radix, low, upper);
  const single = upper === undefined || (isa !== 'mips32' && upper === NAN_BOX);
  return single ? floatText(singleOf(low)) : doubleText(doubleOf(low, upper));
}
