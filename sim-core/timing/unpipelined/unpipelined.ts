import type { InstructionKind } from '../../isa/instruction.ts';
import type { Core } from '../../state/core.ts';
import { EX, ID, IF, MEM, WB } from '../../state/decoded.ts';
import { InFlight } from '../../state/in-flight.ts';
import { NO_PREDICTOR, type Observer, type Processor } from '../processor.ts';
import { EXCEPTION } from '../../state/totals.ts';
import type { PredictorState } from '../../records/state.ts';
import { perform } from './perform.ts';
import { UnpipelinedObserver } from './observer.ts';

const TO_REGISTER = [IF, ID, EX, WB];
const TRANSFER = [IF, ID, EX];
const ONE_CYCLE = [EX];

/** The states that the multi-cycle machine's controller steps through. */
const MULTI_CYCLE_STEPS: Readonly<Record<InstructionKind, readonly number[]>> = {
  load: [IF, ID, EX, MEM, WB],
  store: [IF, ID, EX, MEM],
  alu: TO_REGISTER,
  system: TO_REGISTER,
  service: TO_REGISTER,
  branch: TRANSFER,
  jump: TRANSFER,
  'jump-register': TRANSFER,
  return: TRANSFER,
};

/** The single-cycle and the multi-cycle machine: one instruction at a time, taking effect in its last cycle. */
export class Unpipelined implements Processor {
  readonly horizon = 5;
  readonly core: Core;
  readonly current = new InFlight();
  readonly multiCycle: boolean;
  /** The current instruction's steps, and how many of them it has had. */
  steps: readonly number[] = [];
  done = 0;
  private nextId = 0;
  private nextInSlot = false;

  constructor(core: Core) {
    this.core = core;
    this.multiCycle = core.fixtures.machine.pipeline === 'multi-cycle';
  }

  run(lastCycle: number): void {
    const { core } = this;
    while (core.cycle < lastCycle && core.stop === null) {
      this.begin();
      if (this.done === this.steps.length && core.stop === null) {
        perform(core, this.current);
        this.complete();
      }
    }
  }

  /** Starts a cycle. Between instructions, an interrupt costs nothing: its handler is simply what is fetched. */
  begin(): void {
    const { core } = this;
    core.tick();
    if (this.done < this.steps.length) return void this.done++;
    const line =
      core.requested !== 0 && !this.nextInSlot ? core.traps.interruptFor(core.progress.pc, core) : 0;
    if (line !== 0)
      core.traps.takeInterrupt(line, core.progress.pc, undefined, this.multiCycle ? IF : EX, 0, core);
    const instruction = core.code.at(core.progress.pc);
    this.current.start(instruction, this.nextId++, this.nextInSlot);
    this.steps = this.multiCycle ? MULTI_CYCLE_STEPS[instruction.spec.kind] : ONE_CYCLE;
    this.done = 1;
  }

  complete(): void {
    const { core, current } = this;
    this.nextInSlot = current.instruction.hasSlot;
    if (current.fault !== null) {
      core.profile.lose(EXCEPTION, current.instruction.index, this.steps.length);
      core.totals.squashed++;
      core.traps.takeFault(current, current.fault, this.steps[this.done - 1], 0, core);
    } else if (core.stop !== 'input') {
      core.retire(current);
    }
  }

  observe(): Observer {
    return new UnpipelinedObserver(this);
  }

  predictorState(): PredictorState {
    return NO_PREDICTOR;
  }

  copyFrom(other: this): void {
    this.current.copyFrom(other.current);
    this.steps = other.steps;
    this.done = other.done;
    this.nextId = other.nextId;
    this.nextInSlot = other.nextInSlot;
  }
}
