import type { Prediction } from '../predictors/branch-predictor.ts';
import { InFlight } from '../state/in-flight.ts';

/** An instruction that the front end has fetched, with the way that fetch went after it. */
export class Speculative extends InFlight implements Prediction {
  predictedTaken = false;
  predictedTarget = 0;
  history = 0;
  hit = false;
  resolved = false;
  /** Whether the predictor has learnt from it. */
  trained = false;

  /** Once it has executed: whether its direction or its target is not the one that fetch took. */
  get wrongPath(): boolean {
    return this.taken !== this.predictedTaken || (this.taken && this.target !== this.predictedTarget);
  }

  get rightPath(): number {
    return this.taken ? this.target : this.instruction.next;
  }
}
