import { type Dependence, dependencesOf } from '../../../sim-core/analysis/dependences.ts';
import { conflictsOf } from '../../../sim-core/analysis/scheduling.ts';
import { hasHazardUnit, hazardsOf } from '../../../sim-core/machines/machines.ts';
import type { Listing } from './listing.ts';
import { need } from '../model/problems.ts';
import type { Scene } from '../model/verdict.ts';

export type Judged = Dependence & { readonly hazard: boolean };

/** The dependences of a listing read from top to bottom, and whether each is a hazard in the given sense. */
export function judgeDependences(
  { isa, machine }: Scene,
  { code }: Listing,
  sense: 'unforwarded' | 'stalls' | false,
): Judged[] {
  need(sense === false || hasHazardUnit(machine), 'five-stage', 'machine');
  const { read, write } = hazardsOf(machine);
  const reach = write - read - (machine.registerFile === 'write-first' ? 1 : 0);
  const conflicts = sense === 'stalls' ? conflictsOf(machine, code) : [];
  const isHazard = ({ kind, from, to }: Dependence): boolean =>
    kind === 'RAW' &&
    (sense === 'unforwarded' ? to - from <= reach : conflicts.some((c) => c.from === from && c.to === to));
  return dependencesOf(isa, code).map((dependence) => ({ ...dependence, hazard: isHazard(dependence) }));
}
