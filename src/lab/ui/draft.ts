import * as z from 'zod/mini';
import { resolveMachine } from '../../../sim-core/machines/resolve.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import type { Stored } from '../../notebook/storage/format.ts';
import type { IsaChoice } from '../../notebook/storage/preferences.ts';
import { Slot } from '../../notebook/storage/slot.ts';

/** Settings that conflict are still the reader's work in progress. */
function isMachine(settings: unknown): boolean {
  const resolved = resolveMachine(settings);
  return (
    typeof settings === 'object' &&
    (resolved.ok || resolved.problems.every(({ code }) => code === 'conflict'))
  );
}

/** What the lab page keeps between visits. Logs are too large to keep. */
const schema = z.object({
  source: z.string(),
  instructions: z.string(),
  machine: z.custom<Partial<Machine>>(isMachine),
});
export type LabDraft = Stored<typeof schema>;

export const draftSlot = (set: IsaChoice): Slot<LabDraft> => new Slot(`lab:${set}`, { version: 1, schema });
