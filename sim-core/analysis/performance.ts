import { hazardsOf } from '../machines/machines.ts';
import type { Machine } from '../machines/settings.ts';
import { HazardUnit } from '../timing/in-order/hazard-unit.ts';

/** The clock of a pipeline is set by its slowest stage, plus the delay of a pipeline register. */
export const clockPeriod = (stageDelays: readonly number[], latchDelay = 0): number =>
  Math.max(...stageDelays) + latchDelay;

/** One clock covers an instruction's whole path. */
export const unpipelinedPeriod = (stageDelays: readonly number[]): number =>
  stageDelays.reduce((sum, delay) => sum + delay, 0);

/** Something that costs cycles: the share of all instructions that meet it, and what it costs each. */
export interface Penalty {
  readonly share: number;
  readonly cycles: number;
}

export const cpiOf = (penalties: readonly Penalty[], base = 1): number =>
  penalties.reduce((cpi, { share, cycles }) => cpi + share * cycles, base);

/** In the unit of `period`. */
export const executionTime = (instructions: number, cpi: number, period: number): number =>
  instructions * cpi * period;

export interface Rate {
  readonly cpi: number;
  readonly period: number;
}

/** How many times faster `after` runs the same instructions. */
export const speedUp = (before: Rate, after: Rate): number =>
  (before.cpi * before.period) / (after.cpi * after.period);

/** A result, and the instructions after it that use it in EX: 1 is the next, 2 the one after that. */
export interface UsePattern {
  readonly producer: 'alu' | 'load';
  readonly distances: readonly number[];
}

/** The stalls that a machine's hazard unit gives one result, when nothing else stalls. */
export function stallsFor(machine: Machine, { producer, distances }: UsePattern): number {
  if (!machine.interlock) return 0;
  const hazards = new HazardUnit(hazardsOf(machine));
  let stalls = 0;
  for (const distance of distances.toSorted((a, b) => a - b)) {
    while (hazards.isTooClose('execute', producer === 'load', distance + stalls)) stalls++;
  }
  return stalls;
}
