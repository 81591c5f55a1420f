import type { Core } from '../../state/core.ts';
import { EX, IF, MEM } from '../../state/decoded.ts';
import type { RegisterView } from '../../state/in-flight.ts';
import { CONTROL, EXCEPTION } from '../../state/totals.ts';
import { BranchPredictor } from '../../predictors/branch-predictor.ts';
import { type Cause, STAGES } from '../../records/record.ts';
import type { FaultKind } from '../../records/result.ts';
import { type PipelineRegisters, RegistersBehindMemory } from './registers.ts';
import { FILL, type Slot } from './slot.ts';
import type { ControlReason } from '../speculative.ts';

export type ExceptionReason = Extract<Cause, { kind: 'exception' }>['reason'];

/** Each call about a flush comes before the slots in and before `from` are emptied. */
export interface RedirectProbe {
  resolved(transfer: Slot, stage: number, redirect: boolean): void;
  flushedByTransfer(from: number, transfer: Slot, stage: number, reason: ControlReason): void;
  flushedByException(from: number, slot: Slot | undefined, reason: ExceptionReason): void;
}

/**
 * Everything that sends fetch elsewhere and squashes what it had brought in: transfers, faults, interrupts
 * and services. The stages call it oldest first, so an older redirect squashes a younger one before it acts.
 */
export class Redirects {
  probe: RedirectProbe | null = null;
  readonly predictor: BranchPredictor;
  readonly behindMemory: RegisterView;
  readonly exceptionStage: number;
  private readonly core: Core;
  private readonly pipe: PipelineRegisters;
  private readonly guesses: boolean;

  constructor(core: Core, pipe: PipelineRegisters) {
    const { machine } = core.fixtures;
    this.core = core;
    this.pipe = pipe;
    this.predictor = new BranchPredictor(machine);
    this.behindMemory = new RegistersBehindMemory(core.cells, pipe);
    this.exceptionStage = STAGES.indexOf(machine.exceptionStage);
    this.guesses = machine.predictor !== 'stall';
  }

  /** Compares a transfer's outcome with the way that fetch went. */
  resolve(transfer: Slot, stage: number): void {
    const { instruction, taken, target, misled: wrong } = transfer;
    transfer.resolved = true;
    transfer.mispredicted = wrong && this.guesses;
    this.probe?.resolved(transfer, stage, wrong);
    if (wrong) this.steer(transfer, stage, transfer.rightPath, transfer.reasonToRedirect(this.guesses));
    if (instruction.predicted)
      this.predictor.train(transfer.id, instruction, taken, target, transfer.history);
  }

  /** A jump in IF has nothing behind it to squash. */
  resolveInFetch(jump: Slot): void {
    jump.execute();
    jump.predictedTaken = true;
    jump.predictedTarget = jump.target;
    this.resolve(jump, IF);
  }

  /** Squashes what follows a transfer and its delay slot, and fetches from `pc`. */
  steer(transfer: Slot, stage: number, pc: number, reason: ControlReason): void {
    const from = (transfer.instruction.hasSlot ? this.pipe.oldestFrom(stage - 1) : stage) - 1;
    this.probe?.flushedByTransfer(from, transfer, stage, reason);
    this.flush(from, CONTROL, transfer.instruction.index, pc);
  }

  /** Takes the fault of the instruction in `stage`, if that stage may and nothing older can still overrule it. */
  fault(slot: Slot, kind: FaultKind, stage: number): void {
    if (stage < this.exceptionStage || !this.settled(stage)) return;
    const handler = this.core.traps.takeFault(
      slot,
      kind,
      stage,
      this.olderThan(stage),
      this.registersAt(stage),
    );
    this.probe?.flushedByException(stage, slot, kind);
    this.flush(stage, EXCEPTION, slot.instruction.index, handler);
  }

  /**
   * Takes a waiting interrupt in place of the oldest instruction in or before `stage`. It waits behind a fault,
   * and does not come between a transfer and its delay slot.
   */
  interrupt(stage: number): void {
    const { core, pipe } = this;
    const oldest = pipe.oldestFrom(stage);
    const victim = oldest < 0 ? undefined : pipe.at(oldest);
    const pc = victim?.instruction.address ?? pipe.nextPc;
    if (pipe.halted || !this.settled(stage)) return;
    if (victim ? victim.inSlot || victim.fault !== null : core.code.isEnd(pc)) return;
    const line = core.traps.interruptFor(pc, this.registersAt(stage));
    if (line === 0) return;
    const handler = core.traps.takeInterrupt(
      line,
      pc,
      victim,
      stage,
      this.olderThan(stage),
      this.registersAt(stage),
    );
    const from = Math.max(oldest, IF);
    this.probe?.flushedByException(from, victim, 'interrupt');
    this.flush(from, EXCEPTION, core.code.at(pc).index, handler);
  }

  /** A service has changed registers or memory that the younger instructions may have read. */
  refetch(service: Slot): void {
    this.probe?.flushedByException(MEM, service, 'refetch');
    this.flush(MEM, EXCEPTION, service.instruction.index, this.core.progress.pc);
  }

  /** WB has finished when the earlier stages ask, so only MEM can hold an older instruction. */
  private settled(stage: number): boolean {
    const { instruction, fault, resolved } = this.pipe.exMem;
    return stage > EX || (fault === null && !instruction.isService && (resolved || !instruction.isTransfer));
  }

  private olderThan(stage: number): number {
    return stage === EX && this.pipe.exMem.live ? 1 : 0;
  }

  private registersAt(stage: number): RegisterView {
    return stage === EX ? this.behindMemory : this.core;
  }

  /** The bubbles on the wrong path are lost to this cause too, whatever made them. */
  private flush(from: number, loss: number, blame: number, pc: number | undefined): void {
    const { pipe } = this;
    for (let stage = IF; stage <= from; stage++) {
      const slot = pipe.at(stage);
      if (slot.live) {
        this.core.totals.squashed++;
        if (slot.instruction.predicted && slot.resolved) this.predictor.forget(slot.id);
      } else if (slot.loss === FILL) continue;
      slot.empty(loss, blame);
    }
    if (pc === undefined) pipe.halted = true;
    else pipe.nextPc = pc;
    pipe.nextInSlot = false;
  }
}
