import * as z from 'zod/mini';
import { workSchema } from '../../notebook/share/work-schema.ts';
import { type Work, WORK_FORMAT } from '../../notebook/share/work.ts';
import type { Stored } from '../../notebook/storage/format.ts';
import { KEY_PREFIX, Slot, type StorageProblem } from '../../notebook/storage/slot.ts';

const isTime = (time: unknown): boolean => Number.isFinite(new Date(time as number).getTime());

/** `savedAt` is in milliseconds since 1970. */
const stored = z.object({ savedAt: z.pipe(z.custom(isTime), z.transform(Number)), work: workSchema });
export type Saved = Stored<typeof stored> & { readonly id: string };

const PREFIX = 'workbench:';

export const slotOf = (id: string): Slot<Saved> =>
  new Slot<Saved>(PREFIX + id, {
    version: WORK_FORMAT,
    schema: z.pipe(
      stored,
      z.transform((saved) => ({ id, ...saved })),
    ),
  });

export const newId = (): string => Date.now().toString(36) + Math.random().toString(36).slice(2, 8);

/**
 * The reader's saved work. Each piece has a key of its own and there is no index, so damage to one harms no other,
 * and nothing leaves the store unless the reader deletes it.
 */
export class SavedWorkStore {
  /** What the browser would not take, which lasts as long as the page. */
  readonly #unsaved = new Map<string, Saved>();

  save(id: string, work: Work): StorageProblem | undefined {
    const saved = { id, savedAt: Date.now(), work };
    const problem = slotOf(id).write(saved);
    if (problem) this.#unsaved.set(id, saved);
    else this.#unsaved.delete(id);
    return problem;
  }

  remove(id: string): void {
    this.#unsaved.delete(id);
    slotOf(id).write(undefined);
  }

  /** Newest first, with the reason if some could not be read. */
  list(): { works: Saved[]; problem?: StorageProblem } {
    const works = new Map<string, Saved>();
    let problem: StorageProblem | undefined;
    try {
      const keys = Object.keys(localStorage).filter((key) => key.startsWith(KEY_PREFIX + PREFIX));
      for (const id of keys.map((key) => key.slice((KEY_PREFIX + PREFIX).length))) {
        const reading = id.includes(':') ? {} : slotOf(id).read();
        if (reading.value) works.set(id, reading.value);
        problem ??= reading.problem;
      }
    } catch {
      problem = 'blocked';
    }
    const all = [...new Map([...works, ...this.#unsaved]).values()];
    return { works: all.sort((a, b) => b.savedAt - a.savedAt), problem };
  }
}
