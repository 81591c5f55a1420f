import type { InFlight } from '../../state/in-flight.ts';
import type { Recorder } from '../recorder.ts';
import type { Cause, Stage } from '../../records/record.ts';

/** Records how an instruction that was performed at once came out, and returns the cause if it faulted. */
export function recordOutcome(
  recorder: Recorder,
  x: InFlight,
  stage: Stage,
  cycle: number,
  redirect: boolean,
): Cause | undefined {
  if (x.instruction.isTransfer) recorder.resolved(x, stage, redirect);
  recorder.faulted(x, stage);
  return x.fault === null
    ? undefined
    : { kind: 'exception', cycle, reason: x.fault, instruction: recorder.fetched(x) };
}
