import type { Observer } from '../processor.ts';
import { Recorder } from '../recorder.ts';
import type { Slot } from '../in-order/slot.ts';
import type { Cause, CycleRecord, Fetched, Occupant, Stage } from '../../records/record.ts';
import { recordOutcome } from './outcome.ts';
import type { TwoStage, TwoStageProbe } from './two-stage.ts';

function occupant(stage: Stage, instruction: Fetched | undefined, cause: Cause | undefined): Occupant {
  if (!instruction) return { stage, state: 'empty' };
  return cause ? { stage, state: 'squashed', instruction, cause } : { stage, state: 'active', instruction };
}

export class TwoStageObserver implements Observer, TwoStageProbe {
  private readonly machine: TwoStage;
  private readonly recorder: Recorder;
  /** Why fetch is redirected in this cycle. */
  private cause: Cause | undefined;
  /** The bubble that this leaves for the next. */
  private bubble: Extract<Occupant, { state: 'bubble' }> | undefined;

  constructor(machine: TwoStage) {
    this.machine = machine;
    this.recorder = new Recorder(machine.core, () => machine.executing);
    machine.probe = this;
  }

  step(): CycleRecord {
    const { machine, recorder, bubble } = this;
    const [fetching, executing] = [machine.fetching, machine.executing].map((slot) =>
      slot.live ? recorder.fetched(slot) : undefined,
    );
    machine.step();
    const { cause } = this;
    const { cycle, stop } = machine.core;
    const trap = cause?.kind === 'exception' ? cause : undefined;
    const ended: Cause | undefined =
      stop && stop !== 'input'
        ? { kind: 'exception', cycle, reason: 'stop', instruction: executing }
        : undefined;
    this.bubble = cause && { stage: 'EX', state: 'bubble', id: `flush-${cycle}`, ghost: fetching, cause };
    this.cause = undefined;
    return {
      ...recorder.take(),
      occupants: [occupant('IF', fetching, cause ?? ended), bubble ?? occupant('EX', executing, trap)],
      forwards: [],
      lost: bubble?.cause ?? trap,
      datapath: undefined,
    };
  }

  performed(x: Slot, redirect: boolean): void {
    const { cycle } = this.machine.core;
    this.cause = recordOutcome(this.recorder, x, 'EX', cycle, redirect);
    if (redirect)
      this.cause = {
        kind: 'control',
        cycle,
        transfer: this.recorder.fetched(x),
        reason: 'taken',
        stage: 'EX',
      };
  }

  interrupted(x: Slot): void {
    this.cause = {
      kind: 'exception',
      cycle: this.machine.core.cycle,
      reason: 'interrupt',
      instruction: this.recorder.fetched(x),
    };
  }
}
