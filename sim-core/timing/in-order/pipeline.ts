import { type Description, FETCH, type InOrderDescription } from '../../machines/description.ts';
import type { Core } from '../../state/core/core.ts';
import { BUBBLE } from '../../state/decoded.ts';
import { CONTROL, DATA, STRUCTURAL } from '../../state/core/totals.ts';
import { FrontEnd } from '../front-end.ts';
import type { Processor } from '../processor.ts';
import { HazardUnit } from './hazard-unit.ts';
import { Multiplexers } from './multiplexers.ts';
import { StoreBuffer } from './older.ts';
import { Redirects } from './redirects.ts';
import { DRAIN, Slot } from './slot.ts';
import { StallLedger } from './stall-ledger.ts';
import {
  BUBBLE_ID_EX,
  FLUSH_UNIT,
  type HazardDetection,
  HOLD_IF_ID,
  HOLD_PC,
  type Miswiring,
  STALL,
  type Units,
} from './units.ts';

/**
 * An in-order pipeline over any list of stages. A cycle is `evaluate`, in which each stage works on its pipeline
 * register, and then `clock`, in which the registers pass their contents on.
 */
export class Pipeline implements Processor {
  readonly core: Core;
  readonly description: Description<InOrderDescription>;
  readonly horizon: number;
  /** What each stage holds in this cycle. The first is the instruction at the PC. */
  readonly slots: Slot[];
  readonly front: FrontEnd;
  readonly hazards: HazardDetection;
  readonly multiplexers: Multiplexers;
  readonly redirects: Redirects;
  /** The stage in which an instruction waits for its operands. */
  readonly waitStage: number;
  /** The stage in which a store changes memory: everything older has retired by then. */
  readonly commitStage: number;
  /** Past `commitStage` an instruction must complete, so no interrupt displaces it. */
  readonly interruptStage: number;
  /** In this cycle: the lines that the hazard unit has raised, and whether the one memory port is taken. */
  stall = 0;
  portBusy = false;
  private readonly stalls: StallLedger;
  private readonly stores: StoreBuffer;
  private readonly miswiring: Miswiring | null;
  private readonly interlock: boolean;
  private readonly readFirst: boolean;
  private readonly unified: boolean;

  constructor(core: Core, units: Units = {}) {
    const description = core.fixtures.description as Description<InOrderDescription>;
    const { stages, execute, memory, write, exception, settings } = description;
    this.core = core;
    this.description = description;
    this.horizon = 2 * write;
    this.slots = stages.map(() => new Slot());
    this.front = new FrontEnd(core);
    this.hazards = units.hazards ?? new HazardUnit(description);
    this.multiplexers = new Multiplexers(description, this.slots, units);
    this.redirects = new Redirects(core, description, this.slots, this.front, units.flushing ?? FLUSH_UNIT);
    this.waitStage = execute - 1;
    this.commitStage = Math.max(memory, write - 1);
    this.interruptStage = Math.min(exception, this.commitStage);
    this.stalls = new StallLedger(core);
    this.stores = new StoreBuffer(core);
    this.miswiring = units.miswiring ?? null;
    this.interlock = settings.interlock && description.read < write;
    this.readFirst = settings.registerFile === 'read-first';
    this.unified = settings.memory === 'unified';
    this.fetch();
  }

  run(lastCycle: number): void {
    const { core } = this;
    while (core.cycle < lastCycle && core.stop === null) {
      this.evaluate();
      if (core.stop === null) this.clock();
    }
  }

  /** The stages work oldest first. So an exception comes before a transfer, and a flush before a stall. */
  evaluate(): void {
    const { core, slots, description } = this;
    core.tick();
    this.stall = 0;
    this.portBusy = this.unified && slots[description.memory].instruction.isMemory;
    // These see the state as the previous cycle left it.
    this.miswiring?.begin(slots, core.cells);
    this.front.predict(slots[FETCH]);
    if (this.readFirst) slots[description.read].readOperands(core.cells);

    const last = slots[description.write];
    if (this.interruptStage === description.write && core.requested !== 0 && last.live)
      this.redirects.interrupt(description.write);
    if (last.live) this.work(last, description.write);
    if (!last.live) this.stalls.lose(last);
    if (core.stop !== null) return;
    for (let stage = description.write - 1; stage >= FETCH; stage--) {
      const slot = slots[stage];
      if (slot.live || core.requested !== 0) this.work(slot, stage);
    }
  }

  /** All that a stage can do, in the order of its wires. One stage may have several of these roles. */
  private work(slot: Slot, stage: number): void {
    const { core, redirects } = this;
    const { read, execute, result, memory, write } = this.description;
    const interrupts = core.requested !== 0 && stage === this.interruptStage && stage < write;
    if (stage === this.waitStage && this.interlock) this.stall = this.hazards.detect(this.slots, stage);
    if (this.stall !== 0 && stage > this.moving) return;
    if (stage === read && slot.live) this.decode(slot, stage);
    if (stage === execute && slot.live) this.compute(slot, stage);
    if (slot.kept && stage === result) slot.restoreKept(redirects.registers.at(stage));
    if (stage === memory && slot.instruction.isMemory) core.checkAccess(slot);
    if (interrupts && stage >= memory) redirects.interrupt(stage);
    if (slot.instruction.isMemory && slot.fault === null) this.access(slot, stage);
    const changed = stage === write && slot.instruction.isService && core.serve(slot);
    if (slot.fault !== null) redirects.fault(slot, slot.fault, stage);
    if (interrupts && stage < memory) redirects.interrupt(stage);
    if (slot.instruction.resolvesIn === stage && stage !== FETCH) this.resolve(slot, stage);
    if (stage === write && slot.live && core.stop !== 'input') this.retire(slot, changed);
  }

  private decode(slot: Slot, stage: number): void {
    if (!this.readFirst) slot.readOperands(this.core.cells);
    this.multiplexers.forward('decode', stage);
    if (this.front.steersFromDecode(slot))
      this.redirects.steer(slot, stage, slot.instruction.target, 'predicted');
  }

  /** The forwarding multiplexers and the ALU. A transfer that has resolved already has nothing left to compute. */
  compute(slot: Slot, stage: number): void {
    const { core, redirects } = this;
    if (!slot.resolved) {
      this.multiplexers.forward('execute', stage);
      if (slot.instruction.isSystem)
        slot.sample(core.cycle, core.retired + redirects.olderThan(stage), redirects.registers.at(stage));
      slot.execute();
    }
    this.miswiring?.executed(this.slots);
  }

  access(slot: Slot, stage: number): void {
    const { commitStage } = this;
    const { memory } = this.description;
    if (slot.instruction.isStore) {
      if (stage === memory) this.multiplexers.forward('store', stage);
      if (stage === commitStage) this.core.access(slot);
    } else if (stage === memory) {
      if (stage + 1 < commitStage) this.stores.load(this.slots, stage, commitStage);
      else this.core.access(slot);
    }
  }

  /** A transfer that resolves before EX has a comparator of its own. */
  private resolve(transfer: Slot, stage: number): void {
    if (stage < this.description.execute) transfer.execute();
    this.redirects.resolve(transfer, stage);
  }

  private retire(slot: Slot, changed: boolean): void {
    const { core, description } = this;
    this.stalls.confirm();
    core.retire(slot);
    if (changed && core.stop === null && description.read < description.write) this.redirects.refetch(slot);
  }

  /** The last stage that moves up at the clock edge, of those behind a stall. A bubble there makes room. */
  get moving(): number {
    if (this.stall === 0) return this.description.write;
    let stage = this.waitStage - 1;
    while (stage >= FETCH && this.slots[stage].live) stage--;
    return stage;
  }

  /** Whether the instruction in the first stage is there again in the next cycle. */
  get fetchHeld(): boolean {
    return this.slots[FETCH].live && (this.portBusy || this.moving < FETCH);
  }

  clock(): void {
    const { slots, front, moving, stall, waitStage } = this;
    const fetched = slots[FETCH];
    const user = slots[this.description.memory].instruction;
    if (stall !== 0) {
      const { isLoad } = slots[waitStage + this.hazards.distance].instruction;
      const bubble = this.shift(waitStage + 1, this.description.write);
      bubble.empty(DATA, slots[waitStage].instruction.index);
      bubble.loadUse = isLoad;
    }
    if (moving >= FETCH && this.portBusy && fetched.live) {
      this.shift(FETCH + 1, moving).empty(STRUCTURAL, user.index);
    } else if (moving >= FETCH) {
      // A transfer steers fetch as it leaves if it resolves there or is predicted taken, but its delay slot comes first.
      const steers = fetched.instruction.isTransfer && front.leave(fetched);
      if (steers && !fetched.instruction.hasSlot) front.pc = fetched.predictedTarget;
      this.shift(FETCH, moving);
      this.fetch();
      if (steers && fetched.instruction.hasSlot) front.pc = fetched.predictedTarget;
    }
    if (stall !== 0 && stall !== STALL) this.ignoreStall(stall);
  }

  /** Moves the stages from `first` up by one. What was in `last` is dropped, and its slot comes back as `first`. */
  private shift(first: number, last: number): Slot {
    const { slots } = this;
    const spare = slots[last];
    for (let stage = last; stage > first; stage--) slots[stage] = slots[stage - 1];
    return (slots[first] = spare);
  }

  /** Each part whose line a hazard unit has left low moves on as if there were no stall. */
  private ignoreStall(lines: number): void {
    const { slots, waitStage } = this;
    if ((lines & BUBBLE_ID_EX) === 0) {
      slots[waitStage + 1].copyFrom(slots[waitStage]);
      slots[waitStage + 1].readOperands(this.core.cells);
    }
    if ((lines & HOLD_IF_ID) === 0 && waitStage > FETCH) slots[waitStage].copyFrom(slots[waitStage - 1]);
    if ((lines & HOLD_PC) === 0 && slots[FETCH].live) this.fetch(true);
  }

  /** The stage of a transfer that has not resolved yet, or -1. */
  unresolvedTransfer(): number {
    const { slots } = this;
    for (let stage = FETCH + 1; stage < slots.length; stage++)
      if (slots[stage].instruction.isTransfer && !slots[stage].resolved) return stage;
    return -1;
  }

  private fetch(speculates = this.front.speculates): void {
    const { front, slots } = this;
    const awaited = speculates || front.inSlot ? -1 : this.unresolvedTransfer();
    if (awaited >= 0) return slots[FETCH].empty(CONTROL, slots[awaited].instruction.index);
    const instruction = front.peek();
    if (instruction === BUBBLE) slots[FETCH].empty(DRAIN, 0);
    else front.fetch(slots[FETCH], instruction);
  }

  settle(): void {
    this.stalls.confirm();
  }

  copyFrom(other: this): void {
    this.slots.forEach((slot, stage) => slot.copyFrom(other.slots[stage]));
    this.stalls.copyFrom(other.stalls);
    this.front.copyFrom(other.front);
  }
}
