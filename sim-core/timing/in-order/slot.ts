import { BUBBLE, type Decoded } from '../../state/decoded.ts';
import { Speculative } from '../speculative.ts';

/** Bubbles that lose no cycle: those that the pipeline starts with, and those behind the end of the text. */
export const FILL = -1;
export const DRAIN = -2;

/** What the hazard and forwarding units see of a pipeline register. */
export interface Latch {
  readonly instruction: Decoded;
}

/**
 * The contents of the pipeline register before a stage: an instruction with its values, or by default a bubble.
 * A clock edge hands the slot itself to the next register, so nothing is copied.
 */
export class Slot extends Speculative implements Latch {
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

  /** What the ALU left in the register: for a load or a store its address, for a branch a difference. */
  get aluOutput(): number {
    const { isMemory, isBranch } = this.instruction;
    return isMemory ? this.output : isBranch ? (this.a - this.b) | 0 : this.result;
  }
}

/** The stage of the oldest instruction in or before `stage`, or less than 0. */
export function oldestFrom(slots: readonly Slot[], stage: number): number {
  while (stage >= 0 && !slots[stage].live) stage--;
  return stage;
}
