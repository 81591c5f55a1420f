import { type RegisterId, isHighId } from '../isa/register-ids.ts';
import { decode, destsOf, sourcesOf } from '../isa/lookup/decode.ts';
import type { IsaName } from '../isa/instruction.ts';
import type { InstructionInfo } from '../records/result.ts';

export type DependenceKind = 'RAW' | 'WAR' | 'WAW';

/** `from` and `to` are positions in the sequence, the older first. */
export interface Dependence {
  readonly kind: DependenceKind;
  readonly from: number;
  readonly to: number;
  readonly cell: RegisterId;
}

/**
 * The direct dependences through registers in a sequence of executed instructions: on the latest writer (RAW, WAW),
 * and on each reader since then, that writer among them (WAR). Register 0 has none, and a 64-bit register counts once.
 */
export function dependencesOf(
  isa: IsaName,
  sequence: readonly Pick<InstructionInfo, 'word' | 'address'>[],
): Dependence[] {
  const dependences: Dependence[] = [];
  const writers = new Map<RegisterId, number>();
  const readers = new Map<RegisterId, number[]>();
  const distinct = (cells: RegisterId[]): RegisterId[] =>
    [...new Set(cells)].filter((cell) => !isHighId(cell));
  sequence.forEach(({ word, address }, to) => {
    const instruction = decode(isa, word, address);
    if (!instruction) return;
    const add = (kind: DependenceKind, from: number | undefined, cell: RegisterId): void => {
      if (from !== undefined && from !== to) dependences.push({ kind, from, to, cell });
    };
    for (const cell of distinct(sourcesOf(instruction))) {
      add('RAW', writers.get(cell), cell);
      if (!readers.get(cell)?.push(to)) readers.set(cell, [to]);
    }
    for (const cell of distinct(destsOf(instruction))) {
      for (const reader of readers.get(cell) ?? []) add('WAR', reader, cell);
      add('WAW', writers.get(cell), cell);
      writers.set(cell, to);
      readers.set(cell, readers.get(cell)?.includes(to) ? [to] : []);
    }
  });
  return dependences;
}
