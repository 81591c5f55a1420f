import type { Run } from '../../../sim-core/run/run.ts';

/**
 * The cycles from `first` to `last` in which an instruction at one of some addresses is fetched. One on a wrong
 * path does not count, and one that faults does. Only the bits of `mask` are compared.
 */
export function arrivals(
  run: Run,
  first: number,
  last: number,
  addresses: readonly number[],
  mask: number,
): number[] {
  const wanted = new Set(addresses.map((address) => address & mask));
  const fetchedIn = new Map<number, number>();
  let newest = -1;
  // The cycle before `first` tells what was already in the machine, and those after `last` what was squashed.
  for (const { cycle, occupants, events } of run.stream(Math.max(1, first - 1), run.cycle)) {
    const known = newest;
    let undecided = false;
    for (const occupant of occupants) {
      if (!('instruction' in occupant)) continue;
      const { id, address } = occupant.instruction;
      newest = Math.max(newest, id);
      if (id > known && cycle >= first && cycle <= last && wanted.has(address & mask))
        fetchedIn.set(id, cycle);
      if (!fetchedIn.has(id)) continue;
      const faults = events.some(
        (event) =>
          event.type === 'exception-taken' && event.fault !== 'interrupt' && event.instruction?.id === id,
      );
      if (occupant.state === 'squashed' && !faults) fetchedIn.delete(id);
      else undecided = true;
    }
    if (cycle >= last && !undecided) break;
  }
  return [...fetchedIn.values()];
}
