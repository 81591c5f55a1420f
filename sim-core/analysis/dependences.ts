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
  readonly register: RegisterId;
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
  const distinct = (registers: RegisterId[]): RegisterId[] =>
    [...new Set(registers)].filter((register) => !isHighId(register));
  sequence.forEach(({ word, address }, to) => {
    const instruction = decode(isa, word, address);
    if (!instruction) return;
    const add = (kind: DependenceKind, from: number | undefined, register: RegisterId): void => {
      if (from !== undefined && from !== to) dependences.push({ kind, from, to, register });
    };
    for (const register of distinct(sourcesOf(instruction))) {
      add('RAW', writers.get(register), register);
      if (!readers.get(register)?.push(to)) readers.set(register, [to]);
    }
    for (const register of distinct(destsOf(instruction))) {
      for (const reader of readers.get(register) ?? []) add('WAR', reader, register);
      add('WAW', writers.get(register), register);
      writers.set(register, to);
      readers.set(register, readers.get(register)?.includes(to) ? [to] : []);
    }
  });
  return dependences;
}
