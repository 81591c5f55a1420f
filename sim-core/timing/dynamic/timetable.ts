import type { Decoded } from '../../state/decoded.ts';
import { EXCEPTION } from '../../state/core/totals.ts';
import type { Entry } from './entry.ts';
import { issuesAlone } from './packets.ts';
import { DynamicProcessor } from './processor.ts';

/** From an instruction's last cycle in ID to its WB, if its unit and its MEM take one cycle each. */
const SHORTEST = 3;

/** Instructions wait in ID, and leave it only when nothing further on can hold them up. All after that runs to a timetable. */
export class Timetable extends DynamicProcessor {
  /** The head as the cycle began. What retires in a cycle still forwards in it. */
  private firstInCycle = 0;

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
      if (changed) return this.restart(entry, 'refetch');
    }
  }

  /** Operands are forwarded in a unit's first cycle. Memory is reached in the last cycle of MEM. */
  private execute(): void {
    const { core, window } = this;
    for (let position = window.head; position < window.issued; position++) {
      const entry = window.at(position);
      const { isMemory, isTransfer } = entry.instruction;
      if (entry.startedAt === core.cycle) {
        this.readOperands(entry);
        if (this.probe) this.reportBypasses(entry);
        this.compute(position);
        if (isTransfer) this.front.train(entry);
      } else if (isMemory && entry.writeAt === core.cycle + 1) {
        this.access(entry);
      }
      if (entry.fault !== null) return;
    }
  }

  private reportBypasses(entry: Entry): void {
    const { cycle } = this.core;
    entry.instruction.sources.forEach((register, i) => {
      const producer = this.window.at(entry.producers[i]);
      if (entry.producers[i] >= this.firstInCycle && producer.writeAt >= cycle)
        this.probe?.forwarded(producer, entry, register, producer.writeAt === cycle ? 'MEM/WB' : 'EX/MEM');
    });
  }

  /** A packet issues whole or not at all. An interrupt lets the machine empty first, so it is always precise. */
  private decode(): void {
    const { core, window } = this;
    const first = window.issued;
    const end = window.decoded;
    if (first === end) return;
    for (let older = window.head; older < first; older++) if (window.at(older).fault !== null) return;
    const line = this.interruptLine(window.at(first));
    if (line !== 0) {
      if (window.head === first) return this.takeInterrupt(line);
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
      this.issue(entry);
    }
  }

  /** The cycle of its WB, if it leaves ID now. */
  private writeCycle(instruction: Decoded): number {
    return this.core.cycle + SHORTEST - 1 + instruction.latency;
  }

  /** The packet's first instruction, at `first`, is charged for the wait. */
  private mustWait(entry: Entry, first: number): boolean {
    const { core, window } = this;
    const { instruction } = entry;
    const charged = window.at(first);
    const writeAt = this.writeCycle(instruction);
    const { sources, dests } = instruction;
    for (let i = 0; i < sources.length; i++) {
      const writer = window.writers[sources[i]];
      if (writer >= window.head && window.at(writer).finishedAt > core.cycle)
        return this.waitForValue(charged, entry, window.at(writer), sources[i], false);
    }
    for (let i = 0; i < dests.length; i++) {
      const writer = window.writers[dests[i]];
      if (writer < window.head) continue;
      // A conditional move needs its destination's old value by the end of its first cycle.
      const needsOld = instruction.choosesOld && window.at(writer).finishedAt > core.cycle + 1;
      if (needsOld || window.at(writer).writeAt >= writeAt)
        return this.waitForValue(charged, entry, window.at(writer), dests[i], !needsOld);
    }
    return (
      (instruction.latency > 1 && this.lacksUnit(entry, core.cycle + 1)) || this.lacksBus(entry, writeAt)
    );
  }

  private lacksBus(entry: Entry, writeAt: number): boolean {
    const { window } = this;
    const { instruction } = entry;
    for (let position = window.issued - 1; position >= window.head; position--) {
      const older = window.at(position);
      if (older.writeAt < writeAt) continue;
      if (this.description.settings.completion === 'in-order' || issuesAlone(instruction))
        return this.waitForHardware(entry, older, 'write-order');
      if (older.writeAt === writeAt && older.instruction.writeMask !== 0 && instruction.writeMask !== 0)
        return this.waitForHardware(entry, older, 'result-bus');
    }
    return false;
  }
}
