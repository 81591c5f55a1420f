import type { Core } from '../../state/core.ts';
import { EX } from '../../state/decoded.ts';
import { NO_PREDICTOR, type Observer, type Processor } from '../processor.ts';
import { CONTROL, EXCEPTION } from '../../state/totals.ts';
import { DRAIN, Slot } from '../in-order/slot.ts';
import type { PredictorState } from '../../records/state.ts';
import { perform } from './perform.ts';
import { TwoStageObserver } from './two-stage-observer.ts';

export interface TwoStageProbe {
  performed(x: Slot, redirect: boolean): void;
  interrupted(x: Slot): void;
}

/** Fetch overlaps everything else, which is one stage. Fetch runs on, so a taken transfer squashes one instruction. */
export class TwoStage implements Processor {
  readonly horizon = 2;
  readonly core: Core;
  fetching = new Slot();
  executing = new Slot();
  probe: TwoStageProbe | null = null;
  private nextPc: number;
  private nextId = 0;

  constructor(core: Core) {
    this.core = core;
    this.nextPc = core.progress.pc;
    this.fetch();
  }

  run(lastCycle: number): void {
    while (this.core.cycle < lastCycle && this.core.stop === null) this.step();
  }

  step(): void {
    const { core, executing, fetching } = this;
    core.tick();
    if (executing.live && !this.interrupt(executing)) this.execute(executing);
    if (!executing.live && executing.loss >= 0) core.profile.lose(executing.loss, executing.blame, 1);
    this.executing = fetching;
    this.fetching = executing;
    this.fetch();
  }

  private interrupt(x: Slot): boolean {
    const { core } = this;
    const { address } = x.instruction;
    const line =
      core.requested !== 0 && !x.inSlot && x.fault === null ? core.traps.interruptFor(address, core) : 0;
    if (line === 0) return false;
    this.probe?.interrupted(x);
    core.traps.takeInterrupt(line, address, x, EX, 0, core);
    this.enterHandler(x);
    return true;
  }

  private execute(x: Slot): void {
    const { core } = this;
    const { isTransfer, hasSlot, index } = x.instruction;
    perform(core, x);
    x.mispredicted = isTransfer && x.taken;
    this.probe?.performed(x, x.mispredicted && !hasSlot);
    if (x.fault !== null) {
      core.traps.takeFault(x, x.fault, EX, 0, core);
      return this.enterHandler(x);
    }
    if (core.stop !== 'input') core.retire(x);
    if (!x.mispredicted) return;
    this.nextPc = x.target;
    if (!hasSlot) this.squash(this.fetching, CONTROL, index);
  }

  private enterHandler(x: Slot): void {
    const { index } = x.instruction;
    this.squash(x, EXCEPTION, index);
    this.squash(this.fetching, EXCEPTION, index);
    this.nextPc = this.core.progress.pc;
  }

  private squash(slot: Slot, loss: number, blame: number): void {
    if (slot.live) this.core.totals.squashed++;
    slot.empty(loss, blame);
  }

  private fetch(): void {
    const { code } = this.core;
    if (code.isEnd(this.nextPc)) return this.fetching.empty(DRAIN, 0);
    this.fetching.start(code.at(this.nextPc), this.nextId++, this.executing.instruction.hasSlot);
    this.nextPc = (this.nextPc + 4) | 0;
  }

  observe(): Observer {
    return new TwoStageObserver(this);
  }

  predictorState(): PredictorState {
    return NO_PREDICTOR;
  }

  copyFrom(other: this): void {
    this.fetching.copyFrom(other.fetching);
    this.executing.copyFrom(other.executing);
    this.nextPc = other.nextPc;
    this.nextId = other.nextId;
  }
}
