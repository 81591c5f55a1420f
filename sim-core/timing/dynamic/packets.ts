import type { Decoded } from '../../state/decoded.ts';

export const issuesAlone = ({ isService, isSystem, spec, fault }: Decoded): boolean =>
  isService || isSystem || spec.kind === 'return' || fault !== null;

/**
 * Two neighbours form a packet if one is a load or store and the other is not, in either order, and the second
 * neither reads nor writes what the first writes. The text alone decides this, so a compiler can plan on it.
 */
export function formsPacket(first: Decoded, second: Decoded): boolean {
  if (first.isMemory === second.isMemory || first.isTransfer || issuesAlone(first) || issuesAlone(second))
    return false;
  for (const register of second.sources) if (first.writes(register)) return false;
  for (const register of second.dests) if (first.writes(register)) return false;
  return true;
}
