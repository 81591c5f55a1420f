import type { Fault, ServiceFailure } from '../../records/result.ts';
import { BUBBLE, type Decoded } from '../decoded.ts';

/** Where the architectural PC stands, beyond its value. */
export class Progress {
  /** The address of the oldest instruction that has not retired. */
  pc = 0;
  /** The transfer whose delay slot retires next, and where it then goes. */
  slotOwner: Decoded | null = null;
  afterSlot = 0;
  /** Once this many instructions have retired, a trap that was taken earlier applies; -1 if there is none. */
  trapAfter = -1;
  handler: number | undefined = undefined;
  /** The last transfer that retired, to blame for a bad fetch. */
  lastTransfer: Decoded = BUBBLE;
  missingDelaySlot = false;
  exitCode = 0;
  fault: Fault | undefined = undefined;
  failure: ServiceFailure | undefined = undefined;
}
