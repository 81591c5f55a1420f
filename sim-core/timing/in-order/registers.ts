import type { Cell } from '../../isa/cells.ts';
import type { Core } from '../../state/core.ts';
import { BUBBLE, EX, ID, IF, MEM, WB } from '../../state/decoded.ts';
import type { RegisterView } from '../../state/in-flight.ts';
import { CONTROL } from '../../state/totals.ts';
import { DRAIN, Slot } from './slot.ts';

/** The PC and the four pipeline registers. Each slot is named for the register that holds it during a cycle. */
export class PipelineRegisters {
  /** The instruction at the PC, which IF is fetching. */
  fetching = new Slot();
  ifId = new Slot();
  idEx = new Slot();
  exMem = new Slot();
  memWb = new Slot();
  /** What IF fetches after the instruction that it has now. */
  nextPc = 0;
  nextInSlot = false;
  nextId = 0;
  /** After a trap with no handler, nothing more is fetched. */
  halted = false;

  at(stage: number): Slot {
    return stage === IF
      ? this.fetching
      : stage === ID
        ? this.ifId
        : stage === EX
          ? this.idEx
          : stage === MEM
            ? this.exMem
            : this.memWb;
  }

  /** The stage of the oldest instruction in or before `stage`, or -1. */
  oldestFrom(stage: number): number {
    while (stage >= IF && !this.at(stage).live) stage--;
    return stage;
  }

  /** The stage of a transfer that has not resolved yet, or -1. */
  unresolvedTransfer(): number {
    for (let stage = ID; stage <= WB; stage++) {
      const slot = this.at(stage);
      if (slot.instruction.isTransfer && !slot.resolved) return stage;
    }
    return -1;
  }

  /** Puts the next instruction into IF. With `waits`, only a delay slot follows an unresolved transfer. */
  fetch(core: Core, waits: boolean): void {
    const slot = this.fetching;
    const instruction = this.halted ? BUBBLE : core.code.at(this.nextPc);
    const awaited = waits && !this.nextInSlot ? this.unresolvedTransfer() : -1;
    if (awaited >= 0) return slot.empty(CONTROL, this.at(awaited).instruction.index);
    if (instruction === BUBBLE) return slot.empty(DRAIN, 0);
    slot.start(instruction, this.nextId++, this.nextInSlot);
    slot.resolved = false;
    slot.predictedTaken = false;
    this.nextPc = (this.nextPc + 4) | 0;
    this.nextInSlot = instruction.hasSlot;
  }

  copyFrom(other: PipelineRegisters): void {
    for (let stage = IF; stage <= WB; stage++) this.at(stage).copyFrom(other.at(stage));
    this.nextPc = other.nextPc;
    this.nextInSlot = other.nextInSlot;
    this.nextId = other.nextId;
    this.halted = other.halted;
  }
}

/** The registers as the instruction in EX should find them: with the results of the one in MEM. */
export class RegistersBehindMemory implements RegisterView {
  private readonly cells: Int32Array;
  private readonly pipe: PipelineRegisters;

  constructor(cells: Int32Array, pipe: PipelineRegisters) {
    this.cells = cells;
    this.pipe = pipe;
  }

  read(cell: Cell): number {
    return this.pipe.exMem.after(cell, this.cells[cell]);
  }

  /** The instruction in MEM is older than this write, and must not undo it when it reaches WB. */
  write(cell: Cell, value: number): void {
    this.cells[cell] = value;
    this.pipe.exMem.replaceResult(cell, value);
  }
}
