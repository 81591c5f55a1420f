import type { CycleRecord } from '../../../sim-core/records/record.ts';
import type { SharedRun } from '../view.ts';

/** Up to `count` consecutive cycles that include the cursor's. They move a page at a time, so a step seldom shifts them. */
export function cyclesNear(
  { window, cycle }: Pick<SharedRun, 'window' | 'cycle'>,
  count: number,
): readonly CycleRecord[] {
  const page = Math.floor((cycle - (window.at(0)?.cycle ?? cycle)) / count) * count;
  const start = Math.max(0, Math.min(page, window.length - count));
  return window.slice(start, start + count);
}
