import { BUBBLE } from '../../state/decoded.ts';
import { Speculative } from '../speculative.ts';

/** Bubbles that lose no cycle: those that the pipeline starts with, and those behind the end of the text. */
export const FILL = -1;
export const DRAIN = -2;

/**
 * The contents of one pipeline register: an instruction with its values, or by default a bubble.
 * A clock edge hands the slot itself to the next register, so nothing is copied.
 */
export class Slot extends Speculative {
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
