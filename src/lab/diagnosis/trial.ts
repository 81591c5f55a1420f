import type { SignalTap } from '../../../sim-core/run/signal-tap.ts';
import type { Comparison } from '../compare/comparison.ts';
import type { Judge, Mode } from '../compare/judge.ts';

/** How much of the log every suspect is tried on, at its start and on each side of the difference. */
const STRETCH = 5000;

type Start = () => SignalTap;

/** A wrong machine may stop early, and a log is not explained by one that leaves most of it over. */
export const explainsAll = ({ end, after, progress, spins = false }: Comparison): boolean =>
  end === 'log-ended' || (end === 'match' && (spins || after <= progress));

/**
 * Tries suspects against a log that one machine follows as far as `known`. In a long log they run unchecked
 * through the middle, so the one that wins must still be compared with all of it.
 */
export function trialsPast(
  judge: Judge,
  mode: Mode,
  sound: Start,
  known: Comparison,
): (start: Start) => Comparison {
  const horizon = known.progress + STRETCH;
  if (known.progress < 4 * STRETCH) return (start) => judge.compare(start, mode, { horizon });
  const from = judge.compare(sound, mode, { horizon: known.progress - STRETCH });
  return (start) => {
    const opening = judge.compare(start, mode, { horizon: STRETCH });
    return opening.end === 'horizon' ? judge.compare(start, mode, { horizon, from }) : opening;
  };
}
