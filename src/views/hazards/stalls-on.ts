import { hazardsOf } from '../../../sim-core/machines/machines.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import { HazardUnit } from '../../../sim-core/timing/in-order/hazard-unit.ts';
import type { Multiplexer } from '../../../sim-core/timing/in-order/units.ts';

/** Which writers at a distance are too close for one of these uses: all that write a register, or only loads. */
export function stallsOn(
  machine: Machine,
  distance: number,
  ...uses: Multiplexer[]
): 'regWrite' | 'memRead' | undefined {
  const unit = new HazardUnit(hazardsOf(machine));
  const isLate = (memRead: boolean): boolean => uses.some((use) => unit.isTooClose(use, memRead, distance));
  return isLate(false) ? 'regWrite' : isLate(true) ? 'memRead' : undefined;
}
