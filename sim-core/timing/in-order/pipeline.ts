import type { Core } from '../../state/core.ts';
import { EX, ID, IF, MEM, WB } from '../../state/decoded.ts';
import type { Observer, Processor } from '../processor.ts';
import { DATA, EXCEPTION, STRUCTURAL } from '../../state/totals.ts';
import type { PredictorState } from '../../records/state.ts';
import { ForwardingUnit } from './forwarding-unit.ts';
import { HazardUnit } from './hazard-unit.ts';
import { PipelineObserver } from './observer.ts';
import { Redirects } from './redirects.ts';
import { PipelineRegisters } from './registers.ts';
import type { Slot } from './slot.ts';
import { StallLedger } from './stall-ledger.ts';

/**
 * The five-stage machine, for every setting and instruction set. A cycle is `evaluate`, in which each stage
 * works on its pipeline register, and then `clock`, in which the registers pass their contents on.
 */
export class FiveStage implements Processor {
  readonly horizon = 8;
  readonly core: Core;
  readonly pipe = new PipelineRegisters();
  readonly hazards: HazardUnit;
  readonly forwarding: ForwardingUnit;
  readonly redirects: Redirects;
  /** This cycle: the instruction in ID must wait; the one memory port is taken. */
  stall = false;
  portBusy = false;
  private readonly stalls: StallLedger;
  private readonly interlock: boolean;
  private readonly readFirst: boolean;
  private readonly unified: boolean;
  private readonly waitsForTransfers: boolean;
  private readonly targetInDecode: boolean;
  /** An instruction in WB has been through memory and must complete, so no interrupt displaces it. */
  readonly interruptStage: number;

  constructor(core: Core) {
    const { machine } = core.fixtures;
    this.core = core;
    this.hazards = new HazardUnit(machine);
    this.forwarding = new ForwardingUnit(machine);
    this.redirects = new Redirects(core, this.pipe);
    this.stalls = new StallLedger(core);
    this.interlock = machine.interlock;
    this.readFirst = machine.registerFile === 'read-first';
    this.unified = machine.memory === 'unified';
    this.waitsForTransfers = machine.predictor === 'stall';
    this.targetInDecode = machine.targetFrom === 'decode';
    this.interruptStage = Math.min(this.redirects.exceptionStage, MEM);
    this.pipe.nextPc = core.progress.pc;
    this.pipe.fetch(core, false);
  }

  run(lastCycle: number): void {
    const { core } = this;
    while (core.cycle < lastCycle && core.stop === null) {
      this.evaluate();
      if (core.stop === null) this.clock();
    }
  }

  evaluate(): void {
    const { core } = this;
    const { fetching, ifId, idEx, exMem, memWb } = this.pipe;
    core.tick();
    this.stall = false;
    this.portBusy = this.unified && exMem.instruction.isMemory;
    // These two come first because they see the state as the previous cycle left it.
    if (fetching.instruction.predicted) this.redirects.predictor.predict(fetching.instruction, fetching);
    if (this.readFirst) ifId.readOperands(core.cells);

    this.writeBack(memWb);
    if (core.stop !== null) return;
    this.memory(exMem, memWb);
    this.execute(idEx, exMem, memWb);
    this.decode(ifId, idEx, exMem, memWb);
  }

  private writeBack(slot: Slot): void {
    const { core } = this;
    const { instruction } = slot;
    const changed = instruction.isService && core.serve(slot);
    if (slot.fault !== null) this.redirects.fault(slot, slot.fault, WB);
    if (!slot.live) return this.lose(slot);
    if (instruction.isService && core.stop === 'input') return;
    if (instruction.resolvesIn === WB) this.redirects.resolve(slot, WB);
    this.stalls.confirm();
    core.retire(slot);
    if (changed && core.stop === null) this.redirects.refetch(slot);
  }

  /** Each bubble that reaches WB is one lost cycle. */
  private lose(bubble: Slot): void {
    if (bubble.loss === DATA) return this.stalls.add(bubble);
    if (bubble.loss === EXCEPTION) this.stalls.reassign(bubble.blame);
    if (bubble.loss > DATA) this.core.profile.lose(bubble.loss, bubble.blame, 1);
  }

  private memory(slot: Slot, memWb: Slot): void {
    const { core } = this;
    if (slot.instruction.isMemory) core.checkAccess(slot);
    if (core.requested !== 0 && this.interruptStage === MEM) this.redirects.interrupt(MEM);
    const { instruction } = slot;
    if (instruction.isMemory && slot.fault === null) {
      if (!instruction.isLoad) this.forwarding.intoStore(slot, memWb);
      core.access(slot);
    }
    if (slot.fault !== null) this.redirects.fault(slot, slot.fault, MEM);
    else if (instruction.resolvesIn === MEM) this.redirects.resolve(slot, MEM);
  }

  private execute(slot: Slot, exMem: Slot, memWb: Slot): void {
    const { core, redirects } = this;
    if (slot.live) this.compute(slot, exMem, memWb);
    if (slot.fault !== null) redirects.fault(slot, slot.fault, EX);
    if (core.requested !== 0 && this.interruptStage === EX) redirects.interrupt(EX);
    if (slot.instruction.resolvesIn === EX) redirects.resolve(slot, EX);
  }

  /** The forwarding multiplexers and the ALU. A transfer that has resolved already has nothing left to compute. */
  compute(slot: Slot, exMem: Slot, memWb: Slot): void {
    if (!slot.resolved) {
      this.forwarding.intoExecute(slot, exMem, memWb);
      if (slot.instruction.isSystem)
        slot.sample(this.core.cycle, this.core.retired + (exMem.live ? 1 : 0), this.redirects.behindMemory);
      slot.execute();
    }
    if (slot.kept) slot.restoreKept(this.redirects.behindMemory);
  }

  private decode(slot: Slot, idEx: Slot, exMem: Slot, memWb: Slot): void {
    if (!slot.live) return;
    const { instruction } = slot;
    this.stall =
      this.interlock &&
      this.hazards.detects(instruction, idEx.instruction, exMem.instruction, memWb.instruction);
    if (this.stall) return;
    if (!this.readFirst) slot.readOperands(this.core.cells);
    this.forwarding.intoDecode(slot, idEx, exMem);
    if (!instruction.isTransfer) return;
    if (slot.predictedTaken && this.learnsTargetInDecode(slot))
      this.redirects.steer(slot, ID, instruction.target, 'predicted');
    if (instruction.resolvesIn === ID) {
      slot.execute();
      this.redirects.resolve(slot, ID);
    }
  }

  private learnsTargetInDecode(slot: Slot): boolean {
    return this.targetInDecode && slot.instruction.isBranch;
  }

  /** Whether the instruction in IF is there again in the next cycle. */
  get fetchHeld(): boolean {
    return (this.stall || this.portBusy) && this.pipe.fetching.live;
  }

  clock(): void {
    const { pipe } = this;
    const { fetching, ifId, idEx, exMem, memWb: spare } = pipe;
    if (this.stall) {
      const writer = pipe.at(ID + this.hazards.distance).instruction;
      spare.empty(DATA, ifId.instruction.index);
      spare.loadUse = writer.isLoad;
      pipe.idEx = spare;
    } else if (this.fetchHeld) {
      spare.empty(STRUCTURAL, exMem.instruction.index);
      pipe.idEx = ifId;
      pipe.ifId = spare;
    } else {
      pipe.idEx = ifId;
      pipe.ifId = fetching;
      pipe.fetching = spare;
    }
    pipe.memWb = exMem;
    pipe.exMem = idEx;

    if (pipe.fetching === spare && fetching.instruction.isTransfer) this.fetchAfterTransfer(fetching);
    else if (pipe.fetching === spare || !fetching.live) pipe.fetch(this.core, this.waitsForTransfers);
  }

  /** A transfer steers fetch as it leaves IF if it resolves there or is predicted taken. */
  private fetchAfterTransfer(transfer: Slot): void {
    const { pipe } = this;
    const { resolvesIn, hasSlot } = transfer.instruction;
    if (resolvesIn === IF) this.redirects.resolveInFetch(transfer);
    const steers = transfer.predictedTaken && !this.learnsTargetInDecode(transfer);
    if (steers && !hasSlot) pipe.nextPc = transfer.predictedTarget;
    pipe.fetch(this.core, this.waitsForTransfers);
    if (steers && hasSlot) pipe.nextPc = transfer.predictedTarget;
  }

  settle(): void {
    this.stalls.confirm();
  }

  observe(): Observer {
    return new PipelineObserver(this);
  }

  predictorState(): PredictorState {
    return this.redirects.predictor.state();
  }

  copyFrom(other: this): void {
    this.pipe.copyFrom(other.pipe);
    this.stalls.copyFrom(other.stalls);
    this.redirects.predictor.copyFrom(other.redirects.predictor);
  }
}
