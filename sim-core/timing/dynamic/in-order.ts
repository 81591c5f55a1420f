import type { Cell } from '../../isa/cells.ts';
import type { Core } from '../../state/core.ts';
import { type Decoded, ID } from '../../state/decoded.ts';
import type { Observer } from '../processor.ts';
import { EXCEPTION } from '../../state/totals.ts';
import { type Entry, NOBODY } from './entry.ts';
import { InOrderObserver } from './in-order-observer.ts';
import { formsPacket, issuesAlone } from './packets.ts';
import { Units } from './units.ts';
import { Windowed } from './windowed.ts';

/** From an instruction's last cycle in ID to its WB, if its unit and its MEM take one cycle each. */
const SHORTEST = 3;

/**
 * The `multi-unit` and `dual-issue` machines. Instructions leave ID in order, and only when nothing further on
 * can hold them up, so everything after ID runs to a timetable.
 */
export class InOrder extends Windowed {
  readonly horizon: number;
  readonly dual: boolean;
  private readonly writesInOrder: boolean;
  /** The head as the cycle began. What retires in a cycle still forwards in it. */
  private firstInCycle = 0;

  constructor(core: Core) {
    const { machine } = core.fixtures;
    const dual = machine.pipeline === 'dual-issue';
    const span = new Units(machine).longest + 6;
    super(core, 2 * span + 4, (previous, next, count) => dual && count === 1 && formsPacket(previous, next));
    this.horizon = 4 * span;
    this.dual = dual;
    this.writesInOrder = machine.completion === 'in-order';
  }

  protected evaluate(): void {
    this.firstInCycle = this.window.head;
    this.writeBack();
    if (this.core.stop !== null) return;
    this.execute();
    this.decode();
  }

  /** Results are written when they are due. An instruction retires once all older ones have. */
  private writeBack(): void {
    const { core, window } = this;
    // Several instructions retire at once when a slow one at the head has kept them waiting.
    const oldest = window.at(window.head);
    for (let position = window.head; position < window.issued; position++) {
      const entry = window.at(position);
      this.accessing = entry;
      const due = entry.writeAt === core.cycle;
      const changed = due && entry.instruction.isService && core.serve(entry);
      if (core.stop === 'input') return this.drain(entry);
      // Once a fault is known, nothing younger takes effect. What already has makes the exception imprecise.
      if (entry.fault !== null) {
        if (position === window.head && entry.writeAt <= core.cycle) this.takeFault(entry, entry.fault);
        return;
      }
      if (due) core.writeResults(entry);
      if (position > window.head || entry.writeAt > core.cycle) continue;
      this.retire(entry, entry.issuedAt + SHORTEST);
      if (core.stop !== null) return this.drain(oldest);
      if (changed) return this.front.restart(entry, 'refetch', entry.instruction.index);
    }
  }

  /** Operands are forwarded in a unit's first cycle. Memory is reached in the last cycle of MEM. */
  private execute(): void {
    const { core, window } = this;
    for (let position = window.head; position < window.issued; position++) {
      const entry = window.at(position);
      const { isMemory, isTransfer } = entry.instruction;
      if (entry.startedAt === core.cycle) {
        this.forward(position);
        this.compute(position);
        if (isTransfer) {
          this.front.resolve(position);
          this.front.train(entry);
        }
      } else if (isMemory && entry.writeAt === core.cycle + 1) {
        this.accessing = entry;
        core.checkAccess(entry);
        if (entry.fault === null) core.access(entry);
        if (entry.fault !== null) this.probe?.faulted(entry);
      }
      if (entry.fault !== null) return;
    }
  }

  private forward(position: number): void {
    const entry = this.window.at(position);
    const { srcA, srcB, moreSources } = entry.instruction;
    entry.a = this.operand(position, srcA);
    entry.b = this.operand(position, srcB);
    for (let i = 0; i < moreSources.length; i++) entry.more[i] = this.operand(position, moreSources[i]);
  }

  private operand(position: number, cell: Cell): number {
    const { core, window } = this;
    const writer = window.writerBefore(position, cell, this.firstInCycle);
    if (writer === NOBODY || window.at(writer).writeAt < core.cycle) return core.cells[cell];
    const producer = window.at(writer);
    this.probe?.forwarded(
      producer,
      window.at(position),
      cell,
      producer.writeAt === core.cycle ? 'MEM/WB' : 'EX/MEM',
    );
    return producer.resultFor(cell);
  }

  /** A packet issues whole or not at all. An interrupt lets the machine empty first, so it is always precise. */
  private decode(): void {
    const { core, window } = this;
    const first = window.issued;
    const end = window.decoded;
    if (first === end) return;
    for (let older = window.head; older < first; older++) if (window.at(older).fault !== null) return;
    const line = window.at(first).fault === null ? this.interruptLine() : 0;
    if (line !== 0) {
      if (window.head === first) return this.takeInterrupt(line, ID);
      window.at(first).frontLoss = EXCEPTION;
      return this.probe?.heldForInterrupt(window.at(first));
    }

    for (let position = first; position < end; position++)
      if (this.mustWait(window.at(position), first)) return;
    for (let position = first; position < end; position++) {
      const entry = window.at(position);
      entry.startedAt = core.cycle + 1;
      entry.writeAt = this.writeCycle(entry.instruction);
      entry.finishedAt = entry.writeAt - (entry.instruction.isLoad ? 1 : 2);
      this.front.issue(position);
    }
  }

  /** The cycle of its WB, if it leaves ID now. */
  private writeCycle(instruction: Decoded): number {
    return this.core.cycle + SHORTEST - 1 + this.units.of(instruction).latency;
  }

  /** The packet's first instruction, at `first`, is charged for the wait. */
  private mustWait(entry: Entry, first: number): boolean {
    const { core, window } = this;
    const { instruction } = entry;
    const charged = window.at(first);
    const writeAt = this.writeCycle(instruction);
    for (const cell of instruction.sources) {
      const writer = window.writerBefore(first, cell);
      if (writer !== NOBODY && window.at(writer).finishedAt > core.cycle)
        return this.waitForValue(charged, entry, window.at(writer), cell, false);
    }
    for (const cell of instruction.dests) {
      const writer = window.writerBefore(first, cell);
      if (writer === NOBODY) continue;
      // A conditional move needs its destination's old value by the end of its first cycle.
      const needsOld = instruction.choosesOld && window.at(writer).finishedAt > core.cycle + 1;
      if (needsOld || window.at(writer).writeAt >= writeAt)
        return this.waitForValue(charged, entry, window.at(writer), cell, !needsOld);
    }
    return !this.dual && this.lacksHardware(entry, first, writeAt);
  }

  private lacksHardware(entry: Entry, position: number, writeAt: number): boolean {
    const { core, window } = this;
    const { instruction } = entry;
    const inOrder = this.writesInOrder || issuesAlone(instruction);
    for (let before = position - 1; before >= window.head; before--) {
      const older = window.at(before);
      const sameUnit = older.instruction.spec.unit === instruction.spec.unit;
      if (sameUnit && this.units.occupies(older.instruction, older.startedAt, core.cycle + 1))
        return this.waitForHardware(entry, older, 'unit');
    }
    for (let before = position - 1; before >= window.head; before--) {
      const older = window.at(before);
      const bothWrite = older.instruction.writeMask !== 0 && instruction.writeMask !== 0;
      if (inOrder && older.writeAt >= writeAt) return this.waitForHardware(entry, older, 'write-order');
      if (bothWrite && older.writeAt === writeAt) return this.waitForHardware(entry, older, 'result-bus');
    }
    return false;
  }

  observe(): Observer {
    return new InOrderObserver(this);
  }
}
