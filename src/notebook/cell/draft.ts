import type { Machine } from '../../../sim-core/machines/settings.ts';
import { isRecord, Slot } from '../storage/slot.ts';

/** What a reader has changed in a cell. What is absent is as the author wrote it. */
export interface Draft {
  readonly source?: string;
  /** Checked, like any machine, when it is run. */
  readonly settings?: Partial<Machine>;
  /** The text that the last reset replaced, which can be brought back. */
  readonly discarded?: string;
}

const isText = (value: unknown): value is string | undefined =>
  value === undefined || typeof value === 'string';

function parse(data: unknown): Draft | undefined {
  if (!isRecord(data)) return undefined;
  const { source, settings, discarded } = data;
  const sound = isText(source) && isText(discarded) && (settings === undefined || isRecord(settings));
  return sound ? { source, settings, discarded } : undefined;
}

export const draftSlot = (key: string): Slot<Draft> => new Slot(`cell:${key}`, { version: 1, parse });
