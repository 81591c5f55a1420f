import { BUBBLE } from '../machine/decoded.ts';
import { InFlight } from '../machine/in-flight.ts';
import type { Prediction } from '../predictors/branch-predictor.ts';

/** Bubbles that lose no cycle: those that the pipeline starts with, and those behind the end of the text. */
export const FILL = -1;
export const DRAIN = -2;

/**
 * The contents of one pipeline register: an instruction with its values, or by default a bubble.
 * A clock edge hands the slot itself to the next register, so nothing is copied.
 */
export class Slot extends InFlight implements Prediction {
  predictedTaken = false;
  predictedTarget = 0;
  history = 0;
  hit = false;
  resolved = false;
  /** In a bubble: the kind of cycle that it loses, and the index of the instruction to blame. */
  loss = FILL;
  blame = 0;
  /** In a data bubble: whether it waits for a load. */
  loadUse = false;

  empty(loss: number, blame: number): void {
    this.instruction = BUBBLE;
    this.fault = null;
    this.loss = loss;
    this.blame = blame;
  }
}
