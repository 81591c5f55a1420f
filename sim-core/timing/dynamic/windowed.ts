import type { Cell } from '../../isa/cells.ts';
import type { Core } from '../../state/core.ts';
import { WB } from '../../state/decoded.ts';
import type { Observer, Processor } from '../processor.ts';
import { DATA, EXCEPTION, STRUCTURAL } from '../../state/totals.ts';
import type { Resource } from '../../records/record.ts';
import type { FaultKind } from '../../records/result.ts';
import type { PredictorState } from '../../records/state.ts';
import type { Entry } from './entry.ts';
import { FrontEnd, type Grouping } from './front-end.ts';
import type { WindowProbe } from './probe.ts';
import { Units } from './units.ts';
import { RegistersBefore, Window } from './window.ts';

/** The cycles before the first instruction can complete. */
const FILL = 4;

/**
 * What the machines beyond five stages share: a window of instructions in flight, the front end that fills it,
 * traps at its head, and the account of lost cycles.
 */
export abstract class Windowed implements Processor {
  abstract readonly horizon: number;
  readonly core: Core;
  readonly window: Window;
  readonly front: FrontEnd;
  readonly units: Units;
  probe: WindowProbe | null = null;
  /** The instruction that is reaching memory, for the record of its writes. */
  accessing: Entry;
  private readonly registers: RegistersBefore;
  /** The last cycle that has been accounted for. */
  private accounted = FILL;

  constructor(core: Core, capacity: number, joins: Grouping) {
    this.core = core;
    this.window = new Window(capacity);
    this.accessing = this.window.at(0);
    this.units = new Units(core.fixtures.machine);
    this.registers = new RegistersBefore(core.cells, this.window);
    this.front = new FrontEnd(core, this.window, joins);
  }

  /** The work of the stages, oldest first. */
  protected abstract evaluate(): void;
  abstract observe(): Observer;

  run(lastCycle: number): void {
    while (this.core.cycle < lastCycle && this.core.stop === null) this.step();
  }

  step(): void {
    this.core.tick();
    this.front.predict();
    this.evaluate();
    if (this.core.stop === null) this.front.clock();
  }

  /** Both of these count one cycle of waiting, and return true so that a check can end with them. */
  protected waitForValue(
    charged: Entry,
    consumer: Entry,
    producer: Entry,
    cell: Cell,
    overwrites: boolean,
  ): true {
    charged.dataWaits++;
    if (producer.instruction.isLoad && !overwrites) charged.loadWaits++;
    this.probe?.waitsForValue(charged, consumer, producer, cell, overwrites);
    return true;
  }

  protected waitForHardware(waiter: Entry, holder: Entry, resource: Resource): true {
    waiter.structuralWaits++;
    this.probe?.waitsForHardware(waiter, holder, resource);
    return true;
  }

  /** The first cycle of an instruction's execution, once it has its operands. */
  protected compute(position: number): void {
    const { core, registers } = this;
    const entry = this.window.at(position);
    registers.position = position;
    if (entry.instruction.isSystem)
      entry.sample(core.cycle, core.retired + position - this.window.head, registers);
    entry.execute();
    if (entry.kept) entry.restoreKept(registers);
    if (entry.fault !== null) this.probe?.faulted(entry);
  }

  /**
   * Retires the entry at the head, which stands for `cycle` in the account. The cycles since the one before
   * are lost: to its own waits as far as they go, and otherwise to the redirect that fetched it.
   */
  protected retire(entry: Entry, cycle: number): void {
    const { core } = this;
    const gap = Math.max(cycle - this.accounted - 1, 0);
    const structural = Math.min(gap, entry.structuralWaits);
    const data = Math.min(gap - structural, entry.dataWaits);
    const front = gap - structural - data;
    core.profile.lose(STRUCTURAL, entry.instruction.index, structural);
    core.profile.lose(DATA, entry.instruction.index, data);
    core.profile.lose(entry.frontLoss, entry.frontBlame, front);
    core.totals.loadUseStalls += Math.min(data, entry.loadWaits);
    if (cycle === this.accounted) core.totals.overlapped++;
    this.probe?.charged(entry, this.accounted + 1, front, data, structural);
    this.accounted = cycle;
    this.window.head++;
    core.complete(entry);
  }

  /** The run has stopped, and `entry` is what it last waited for. */
  protected drain(entry: Entry): void {
    const { core } = this;
    const kind = core.stop === 'exception' || core.stop === 'input' ? EXCEPTION : STRUCTURAL;
    core.profile.lose(kind, entry.instruction.index, Math.max(core.cycle - this.accounted, 0));
    this.probe?.drained(entry, this.accounted + 1);
  }

  /** Takes the fault of the entry at the head. */
  protected takeFault(entry: Entry, kind: FaultKind): void {
    this.core.traps.takeFault(entry, kind, WB, 0, this.core);
    this.front.restart(entry, kind, entry.instruction.index);
    if (this.core.stop !== null) this.drain(entry);
  }

  /** The line that may interrupt the oldest instruction, or 0. */
  protected interruptLine(): number {
    const { core } = this;
    return core.requested === 0 ? 0 : core.traps.interruptFor(core.progress.pc, core);
  }

  /** Takes an interrupt in place of the entry at the head, which must not have had any effect. */
  protected takeInterrupt(line: number, stage: number): void {
    const { core, window } = this;
    const victim = window.at(window.head);
    core.traps.takeInterrupt(line, core.progress.pc, victim, stage, 0, core);
    this.front.restart(victim, 'interrupt', victim.instruction.index);
    if (core.stop !== null) this.drain(victim);
  }

  predictorState(): PredictorState {
    return this.front.predictor.state();
  }

  copyFrom(other: this): void {
    this.window.copyFrom(other.window);
    this.front.copyFrom(other.front);
    this.accounted = other.accounted;
  }
}
