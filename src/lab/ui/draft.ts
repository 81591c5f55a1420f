import { resolveMachine } from '../../../sim-core/machines/resolve.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import type { IsaChoice } from '../../notebook/storage/preferences.ts';
import { Slot } from '../../notebook/storage/slot.ts';

/** What the lab page keeps between visits. Logs are too large to keep. */
export interface LabDraft {
  readonly source: string;
  readonly machine: Partial<Machine>;
  readonly instructions: string;
}

function parse(data: unknown): LabDraft | undefined {
  const { source, machine, instructions } = (data ?? {}) as Record<string, unknown>;
  const resolved = resolveMachine(machine);
  // Settings that conflict are still the reader's work in progress.
  const isMachine = resolved.ok || resolved.problems.every(({ code }) => code === 'conflict');
  if (
    typeof source !== 'string' ||
    typeof instructions !== 'string' ||
    typeof machine !== 'object' ||
    !isMachine
  )
    return undefined;
  return { source, instructions, machine: machine as Partial<Machine> };
}

export const draftSlot = (set: IsaChoice): Slot<LabDraft> => new Slot(`lab:${set}`, { version: 1, parse });
