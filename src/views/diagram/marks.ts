import { WHOLE_CYCLE } from '../../../sim-core/analysis/diagram.ts';
import type { CycleRecord, Occupant } from '../../../sim-core/records/record.ts';

/** Where an instruction is: `label` is written, and `stage`, a role, chooses the colour. */
export interface Mark {
  readonly stage: string;
  readonly label: string;
}

export const markOf = (
  { occupants }: CycleRecord,
  { stage, step }: Pick<Occupant, 'stage' | 'step'>,
): Mark =>
  occupants.length === 1
    ? { stage: '', label: WHOLE_CYCLE }
    : { stage: occupants.find((one) => one.stage === stage)?.role ?? '', label: step ?? stage };

export function markOfInstruction(record: CycleRecord, id: number | undefined): Mark | undefined {
  const occupant = record.occupants.find((one) => 'instruction' in one && one.instruction.id === id);
  return occupant && markOf(record, occupant);
}
