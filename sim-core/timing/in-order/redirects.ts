import { FETCH, type InOrderDescription } from '../../machines/description.ts';
import type { ControlReason, ExceptionReason } from '../../records/record.ts';
import type { FaultKind } from '../../records/result.ts';
import type { Core } from '../../state/core/core.ts';
import type { Trap } from '../../state/platforms/platform.ts';
import { CONTROL, EXCEPTION } from '../../state/core/totals.ts';
import { faultOf, interruptFor, interruptOf, takeTrap } from '../../state/core/traps.ts';
import type { FrontEnd } from '../front-end.ts';
import { RegistersBehind } from './older.ts';
import { FILL, oldestFrom, type Slot } from './slot.ts';
import { FLUSH_UNIT, type Flushing } from './units.ts';

/** Each call comes before the slots are emptied. Those up to `from` are on the wrong path, and `lines` are flushed. */
export interface RedirectProbe {
  flushedByTransfer(from: number, lines: number, transfer: Slot, stage: number, reason: ControlReason): void;
  flushedByException(from: number, slot: Slot | undefined, reason: ExceptionReason): void;
}

/**
 * Everything that sends fetch elsewhere and squashes what it had brought in: transfers, faults, interrupts
 * and services. The stages call it oldest first, so an older redirect squashes a younger one before it acts.
 */
export class Redirects {
  probe: RedirectProbe | null = null;
  readonly registers: RegistersBehind;
  private readonly core: Core;
  private readonly pipeline: InOrderDescription;
  private readonly slots: readonly Slot[];
  private readonly front: FrontEnd;
  private readonly unit: Flushing;

  constructor(
    core: Core,
    pipeline: InOrderDescription,
    slots: readonly Slot[],
    front: FrontEnd,
    unit: Flushing,
  ) {
    this.core = core;
    this.pipeline = pipeline;
    this.slots = slots;
    this.front = front;
    this.unit = unit;
    this.registers = new RegistersBehind(core.registers, slots);
  }

  resolve(transfer: Slot, stage: number): void {
    const { front } = this;
    if (front.resolve(transfer, stage))
      this.steer(transfer, stage, transfer.rightPath, front.reasonFor(transfer));
    front.train(transfer);
  }

  /** Squashes what follows a transfer and its delay slot, and fetches from `pc`. */
  steer(transfer: Slot, stage: number, pc: number, reason: ControlReason): void {
    const { slots, unit } = this;
    const from = (transfer.instruction.hasSlot ? oldestFrom(slots, stage - 1) : stage) - 1;
    const lines = unit.lines(slots, stage, from);
    this.probe?.flushedByTransfer(from, lines, transfer, stage, reason);
    this.flush(lines, CONTROL, transfer.instruction.index, unit.nextPc(transfer, pc));
  }

  /** Takes the fault of the instruction in `stage`, if that stage may and nothing older can still overrule it. */
  fault(slot: Slot, kind: FaultKind, stage: number): void {
    if (stage < this.pipeline.exception || !this.settled(stage)) return;
    this.abandon(stage, slot, kind, slot.instruction.index, this.take(faultOf(slot, kind), slot, stage));
  }

  /**
   * Takes a waiting interrupt in place of the oldest instruction in or before `stage`. It waits behind a fault,
   * and does not come between a transfer and its delay slot.
   */
  interrupt(stage: number): void {
    const { core, front } = this;
    const oldest = oldestFrom(this.slots, stage);
    const victim = oldest < 0 ? undefined : this.slots[oldest];
    const pc = victim?.instruction.address ?? front.pc;
    if (front.halted || !this.settled(stage)) return;
    if (victim ? victim.inSlot || victim.fault !== null : core.code.isEnd(pc)) return;
    const line = interruptFor(core, pc, this.registers.at(stage));
    if (line === 0) return;
    const handler = this.take(interruptOf(line, pc), victim, stage);
    this.abandon(Math.max(oldest, FETCH), victim, 'interrupt', core.code.at(pc).index, handler);
  }

  /** A service has changed registers or memory that the younger instructions may have read. */
  refetch(service: Slot): void {
    this.abandon(
      this.pipeline.write - 1,
      service,
      'refetch',
      service.instruction.index,
      this.core.progress.pc,
    );
  }

  /** The instructions ahead of `stage` that have still to retire. The last stage has finished when an earlier one asks. */
  olderThan(stage: number): number {
    let count = 0;
    for (let older = stage + 1; older < this.pipeline.write; older++) if (this.slots[older].live) count++;
    return count;
  }

  /** Whether none of those can still fault or redirect. */
  private settled(stage: number): boolean {
    for (let older = stage + 1; older < this.pipeline.write; older++) {
      const { instruction, fault, resolved } = this.slots[older];
      const unchecked = instruction.isMemory && older < this.pipeline.memory;
      if (fault !== null || unchecked || instruction.isService || (instruction.isTransfer && !resolved))
        return false;
    }
    return true;
  }

  private take(trap: Trap, slot: Slot | undefined, stage: number): number | undefined {
    return takeTrap(this.core, trap, slot, stage, this.olderThan(stage), this.registers.at(stage));
  }

  private abandon(
    from: number,
    slot: Slot | undefined,
    reason: ExceptionReason,
    blame: number,
    pc?: number,
  ): void {
    this.probe?.flushedByException(from, slot, reason);
    this.flush(FLUSH_UNIT.lines(this.slots, from, from), EXCEPTION, blame, pc);
  }

  /** The bubbles on the wrong path are lost to this cause too, whatever made them. */
  private flush(lines: number, loss: number, blame: number, pc: number | undefined): void {
    for (let stage = FETCH; lines !== 0; stage++, lines >>>= 1) {
      const slot = this.slots[stage];
      if ((lines & 1) === 0 || (!slot.live && slot.loss === FILL)) continue;
      if (slot.live) this.front.squash(slot);
      slot.empty(loss, blame);
    }
    this.front.redirect(pc);
  }
}
