import { type Cell, isUpperHalf } from '../../isa/cells.ts';
import { EX, ID, IF, MEM, WB } from '../../state/decoded.ts';
import type { Observer } from '../processor.ts';
import { Recorder } from '../recorder.ts';
import { CONTROL } from '../../state/totals.ts';
import { hasTargetBuffer } from '../../predictors/branch-predictor.ts';
import {
  type Bypass,
  type Cause,
  type CycleRecord,
  type Forward,
  type Occupant,
  STAGES,
} from '../../records/record.ts';
import type { FaultKind } from '../../records/result.ts';
import { DatapathTap } from './datapath-tap.ts';
import type { FiveStage } from './pipeline.ts';
import type { ForwardingProbe } from './forwarding-unit.ts';
import type { ExceptionReason, RedirectProbe } from './redirects.ts';
import type { ControlReason } from '../speculative.ts';
import { FILL, type Slot } from './slot.ts';

type Bubble = Omit<Extract<Occupant, { state: 'bubble' }>, 'stage' | 'state'>;
type OpenRecord = { -readonly [Key in keyof CycleRecord]: CycleRecord[Key] };

function detectedIn(fault: FaultKind, slot: Slot): number {
  if (slot.instruction.fault) return fault === 'undefined-instruction' ? ID : IF;
  return slot.instruction.isService ? WB : slot.instruction.isMemory ? MEM : EX;
}

/** Watches the five-stage machine and explains each cycle. The machine itself keeps only numbers. */
export class PipelineObserver implements Observer, ForwardingProbe, RedirectProbe {
  private readonly machine: FiveStage;
  private readonly recorder: Recorder;
  private readonly tap: DatapathTap;
  /** Why each bubble in the pipeline exists. */
  private readonly bubbles = new Map<Slot, Bubble>();
  /** The cycles lost to an instruction's stalls, until it is known to retire. */
  private stalled: OpenRecord[] = [];
  private occupants: Occupant[] = [];
  private forwards: Forward[] = [];
  private retiredBefore = 0;

  constructor(machine: FiveStage) {
    const { core, pipe } = machine;
    this.machine = machine;
    // A service writes memory before it retires, and a store in the same cycle after that.
    this.recorder = new Recorder(core, () =>
      pipe.memWb.instruction.isService && core.retired === this.retiredBefore ? pipe.memWb : pipe.exMem,
    );
    this.tap = new DatapathTap(machine, this.recorder);
    machine.forwarding.probe = this;
    machine.redirects.probe = this;
  }

  step(): CycleRecord {
    const { machine, tap } = this;
    const { core, pipe } = machine;
    this.retiredBefore = core.retired;
    this.forwards = [];
    this.occupants = STAGES.map((_, stage) => this.occupantOf(stage));
    tap.begin();

    machine.evaluate();
    if (core.stop !== null && core.stop !== 'input') this.squashLeftovers();
    for (let stage = WB; stage >= IF; stage--) this.noteFault(stage);
    const hold = this.noteHold();
    const lost = this.bubbles.get(pipe.memWb)?.cause;
    tap.endOfStages(this.forwards);
    const { fetchHeld, stall } = machine;

    if (core.stop === null) {
      if (pipe.fetching.instruction.predicted && !fetchHeld)
        this.recorder.predicted(pipe.fetching, pipe.fetching, hasTargetBuffer(core.fixtures.machine));
      this.bubbles.delete(pipe.memWb);
      machine.clock();
      if (hold)
        this.bubbles.set(stall ? pipe.idEx : pipe.ifId, {
          id: `${hold.kind}-${core.cycle}`,
          ghost: undefined,
          cause: hold,
        });
      this.noteFetch();
    }

    const { occupants, forwards } = this;
    const record: OpenRecord = {
      ...this.recorder.take(),
      occupants,
      forwards,
      lost,
      datapath: tap.finish(occupants),
    };
    this.account(record);
    return record;
  }

  private occupantOf(stage: number): Occupant {
    const slot = this.machine.pipe.at(stage);
    const bubble = this.bubbles.get(slot);
    if (slot.live) return { stage: STAGES[stage], state: 'active', instruction: this.recorder.fetched(slot) };
    return bubble
      ? { stage: STAGES[stage], state: 'bubble', ...bubble }
      : { stage: STAGES[stage], state: 'empty' };
  }

  forwarded(
    producer: Slot,
    consumer: Slot,
    from: Bypass,
    to: Forward['to'],
    operand: Forward['operand'],
    cell: Cell,
  ): void {
    const { recorder } = this;
    if (operand === 'more' && isUpperHalf(cell, consumer.instruction.sources)) return;
    // A younger result overrides the older one at the same multiplexer.
    this.forwards = this.forwards.filter(
      (other) => other.to !== to || other.operand !== operand || other.cell !== cell,
    );
    const value = producer.resultFor(cell) >>> 0;
    this.forwards.push({
      producer: recorder.fetched(producer),
      consumer: recorder.fetched(consumer),
      from,
      to,
      operand,
      cell,
      value,
    });
  }

  resolved(transfer: Slot, stage: number, redirect: boolean): void {
    this.recorder.resolved(transfer, STAGES[stage], redirect);
  }

  flushedByTransfer(from: number, transfer: Slot, stage: number, reason: ControlReason): void {
    const { cycle } = this.machine.core;
    this.flush(from, stage, {
      kind: 'control',
      cycle,
      transfer: this.recorder.fetched(transfer),
      reason,
      stage: STAGES[stage],
    });
  }

  flushedByException(from: number, slot: Slot | undefined, reason: ExceptionReason): void {
    const { core, interruptStage } = this.machine;
    const instruction = slot && this.recorder.fetched(slot);
    if (slot?.fault) this.noteFault(from);
    const acting =
      reason === 'refetch' || reason === 'stop' ? WB : reason === 'interrupt' ? interruptStage : from;
    this.flush(from, acting, { kind: 'exception', cycle: core.cycle, reason, instruction });
  }

  private flush(from: number, acting: number, cause: Cause): void {
    for (let stage = from; stage >= IF; stage--) {
      const slot = this.machine.pipe.at(stage);
      const occupant = this.occupants[stage];
      if (!slot.live && slot.loss === FILL) continue;
      if (slot.live) this.tap.beforeSquash(stage, stage < acting);
      const ghost =
        occupant.state === 'empty'
          ? undefined
          : occupant.state === 'bubble'
            ? occupant.ghost
            : occupant.instruction;
      const id = occupant.state === 'bubble' ? occupant.id : `flush-${cause.cycle}-${stage}`;
      this.bubbles.set(slot, { id, ghost, cause });
      if (occupant.state === 'active' || occupant.state === 'squashed')
        this.occupants[stage] = { ...occupant, state: 'squashed', cause };
    }
  }

  /** The instructions behind the last one never complete. */
  private squashLeftovers(): void {
    const { memWb } = this.machine.pipe;
    if (memWb.live && this.machine.pipe.oldestFrom(MEM) >= 0) this.flushedByException(MEM, memWb, 'stop');
  }

  private noteFault(stage: number): void {
    const slot = this.machine.pipe.at(stage);
    if (
      slot.fault === null ||
      this.occupants[stage].state !== 'active' ||
      detectedIn(slot.fault, slot) !== stage
    )
      return;
    this.recorder.faulted(slot, STAGES[stage]);
  }

  /** Marks the instructions that stay where they are, and returns the cause of the bubble that takes their place. */
  private noteHold(): Cause | undefined {
    const { machine, recorder } = this;
    const { core, pipe, stall, fetchHeld } = machine;
    if (core.stop !== null) return undefined;
    if (!core.fixtures.machine.interlock) this.noteStaleOperand();
    if (!stall && !fetchHeld) return undefined;
    const cause: Cause = stall
      ? this.dataCause()
      : { kind: 'structural', cycle: core.cycle, holder: recorder.fetched(pipe.exMem) };
    for (const stage of [stall && ID, fetchHeld && IF]) {
      if (stage !== false)
        this.occupants[stage] = {
          stage: STAGES[stage],
          state: 'waiting',
          instruction: recorder.fetched(pipe.at(stage)),
          cause,
        };
    }
    return cause;
  }

  private dataCause(): Extract<Cause, { kind: 'data' }> {
    const { core, pipe, hazards } = this.machine;
    const { instruction } = pipe.ifId;
    return {
      kind: 'data',
      cycle: core.cycle,
      consumer: this.recorder.fetched(pipe.ifId),
      producer: this.recorder.fetched(pipe.at(ID + hazards.distance)),
      cell: hazards.cell,
      producerStage: STAGES[ID + hazards.distance],
      usedIn: instruction.resolvesIn === ID ? 'ID' : 'EX',
      needless: !instruction.sources.includes(hazards.cell),
    };
  }

  private noteStaleOperand(): void {
    const { pipe, hazards } = this.machine;
    if (
      !hazards.detects(
        pipe.ifId.instruction,
        pipe.idEx.instruction,
        pipe.exMem.instruction,
        pipe.memWb.instruction,
      )
    )
      return;
    const { consumer, producer, cell } = this.dataCause();
    this.recorder.event({ type: 'stale', instruction: consumer, producer, cell });
  }

  /** IF has been filled for the next cycle, perhaps with nothing because a transfer has still to resolve. */
  private noteFetch(): void {
    const { core, pipe } = this.machine;
    this.bubbles.delete(pipe.fetching);
    if (pipe.fetching.live || pipe.fetching.loss !== CONTROL) return;
    const awaited = pipe.at(pipe.unresolvedTransfer());
    const cycle = core.cycle + 1;
    const stage = STAGES[awaited.instruction.resolvesIn];
    const cause: Cause = {
      kind: 'control',
      cycle,
      transfer: this.recorder.fetched(awaited),
      reason: 'unresolved',
      stage,
    };
    this.bubbles.set(pipe.fetching, { id: `control-${cycle}`, ghost: undefined, cause });
  }

  /** Follows the machine's own ledger: the stalls of an instruction that faults are lost to the fault. */
  private account(record: OpenRecord): void {
    if (record.lost?.kind === 'data') return void this.stalled.push(record);
    if (record.lost?.kind === 'exception') for (const earlier of this.stalled) earlier.lost = record.lost;
    this.stalled = [];
  }
}
