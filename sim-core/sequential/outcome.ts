import type { InFlight } from '../machine/in-flight.ts';
import type { Recorder } from '../machine/recorder.ts';
import type { Cause, Stage } from '../run/record.ts';

/** Records how an instruction that was performed at once came out, and returns the cause if it faulted. */
export function recordOutcome(
  recorder: Recorder,
  x: InFlight,
  stage: Stage,
  cycle: number,
  redirect: boolean,
): Cause | undefined {
  const instruction = recorder.fetched(x);
  if (x.fault !== null) {
    recorder.event({ type: 'fault-noted', instruction, stage, fault: x.fault });
    return { kind: 'exception', cycle, reason: x.fault, instruction };
  }
  if (x.instruction.isTransfer)
    recorder.event({
      type: 'resolved',
      instruction,
      stage,
      taken: x.taken,
      target: x.target >>> 0,
      redirect,
    });
  return undefined;
}
