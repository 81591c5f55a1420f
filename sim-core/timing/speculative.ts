import { InFlight } from '../state/in-flight.ts';
import type { Prediction } from '../predictors/branch-predictor.ts';
import type { Cause } from '../records/record.ts';

export type ControlReason = Extract<Cause, { kind: 'control' }>['reason'];

/** An instruction in a machine that fetches past a transfer before it has resolved. */
export class Speculative extends InFlight implements Prediction {
  predictedTaken = false;
  predictedTarget = 0;
  history = 0;
  hit = false;
  resolved = false;

  /** Once it has executed: whether its direction or its target is not the one that fetch took. */
  get misled(): boolean {
    return this.taken !== this.predictedTaken || (this.taken && this.target !== this.predictedTarget);
  }

  get rightPath(): number {
    return this.taken ? this.target : (this.instruction.address + 4) | 0;
  }

  /** Why it redirects fetch. A machine that does not guess has only waited for it. */
  reasonToRedirect(guesses: boolean): ControlReason {
    if (!guesses) return 'unresolved';
    if (!this.taken) return 'not-taken';
    return this.predictedTaken ? 'wrong-target' : 'taken';
  }
}
