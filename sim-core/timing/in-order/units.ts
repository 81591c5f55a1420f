// The parts of a pipeline that can be replaced, by a reader's own logic or by one of the lab's bugs. Each sees the
// pipeline registers as `slots`, by stage: on five stages, slots[1] is IF/ID and slots[4] is MEM/WB.
import type { RegisterId } from '../../isa/register-ids.ts';
import type { Operand } from '../../records/record.ts';
import type { Latch, Slot } from './slot.ts';

/** The hazard unit's output lines: PCWrite low, IF/IDWrite low, and zeros for the control lines that enter ID/EX. */
export const HOLD_PC = 1;
export const HOLD_IF_ID = 2;
export const BUBBLE_ID_EX = 4;
export const STALL = HOLD_PC | HOLD_IF_ID | BUBBLE_ID_EX;

export interface HazardDetection {
  /** The lines to raise for the instruction in `slots[stage]`, which is about to execute: `STALL`, or 0. */
  detect(slots: readonly Latch[], stage: number): number;
  /** After a stall: the register that is late, and how many stages ahead its writer is. */
  readonly register: RegisterId;
  readonly distance: number;
}

/** Where multiplexers stand: after the register file, before the ALU, and before the memory's data input. */
export type Multiplexer = 'decode' | 'execute' | 'store';
export const NO_BYPASS = -1;

export interface Forwarding {
  /** ForwardA or ForwardB: the stage whose result takes the place of `register`, or `NO_BYPASS`. */
  select(slots: readonly Slot[], at: Multiplexer, operand: Operand, register: RegisterId): number;
}

export interface Flushing {
  /** IF.Flush, ID.Flush and so on, a bit for each stage. `slots[stage]` redirects, and those up to `from` are wrong. */
  lines(slots: readonly Slot[], stage: number, from: number): number;
  /** What the PC takes, when the right address is `pc`. */
  nextPc(transfer: Slot, pc: number): number;
}

/** Wiring that departs from the book's. A sound pipeline has none. */
export interface Miswiring {
  /** A cycle begins, and nothing has been written in it. */
  begin(slots: readonly Slot[], registers: Int32Array): void;
  /** What an operand really gets. Its multiplexer was given `read`, and has picked `value` from the stage `from`. */
  operand(
    slots: readonly Slot[],
    at: Multiplexer,
    operand: Operand,
    from: number,
    read: number,
    value: number,
  ): number;
  /** The ALU has worked. */
  executed(slots: readonly Slot[]): void;
}

export interface Units {
  readonly hazards?: HazardDetection;
  readonly forwarding?: Forwarding;
  readonly flushing?: Flushing;
  readonly miswiring?: Miswiring;
}

/** Throws away everything on the wrong path. */
export const FLUSH_UNIT: Flushing = {
  lines: (_slots, _stage, from) => (from < 0 ? 0 : -1 >>> (31 - from)) | 0,
  nextPc: (_transfer, pc) => pc,
};
