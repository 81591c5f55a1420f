import {
  latchesOf,
  NO_VALUES,
  type PortReads,
  readPorts,
  type StageValues,
  stageWiresOf,
  type Values,
  valuesOf,
} from '../datapath-values.ts';
import { EX, ID, MEM, WB } from '../../state/decoded.ts';
import type { Recorder } from '../recorder.ts';
import type { CycleRecord, Forward, Occupant } from '../../records/record.ts';
import type { FiveStage } from './pipeline.ts';
import type { Slot } from './slot.ts';

const SELECTS: Partial<Record<Forward['from'], number>> = { 'EX/MEM': 0b10, 'MEM/WB': 0b01 };

/** Reads the five-stage machine's latches at the start of a cycle, and its wires once the stages have worked. */
export class DatapathTap {
  private readonly machine: FiveStage;
  private readonly recorder: Recorder;
  private readonly reads = new Map<Slot, PortReads>();
  private latched: StageValues = [NO_VALUES, NO_VALUES, NO_VALUES, NO_VALUES];
  private worked: (Values | undefined)[] = [];
  private pc = 0;
  private word: number | undefined;
  private forwards: readonly Forward[] = [];

  constructor(machine: FiveStage, recorder: Recorder) {
    this.machine = machine;
    this.recorder = recorder;
  }

  begin(): void {
    this.readRegisters();
    this.latched = [this.valuesAt(ID), this.valuesAt(EX), this.valuesAt(MEM), this.valuesAt(WB)];
    this.worked = [];
    this.pc = this.programCounter();
    const { fetching } = this.machine.pipe;
    this.word = fetching.live ? fetching.instruction.word >>> 0 : undefined;
  }

  /** The machine skips the work of a squashed instruction. The hardware does it, so it is done here. */
  beforeSquash(stage: number, skipped: boolean): void {
    const { core, pipe, forwarding } = this.machine;
    if (stage === MEM && pipe.exMem.instruction.isLoad && pipe.exMem.fault === null) {
      core.checkAccess(pipe.exMem);
      if (pipe.exMem.fault === null) core.access(pipe.exMem);
    }
    if (stage === EX && skipped) {
      const { probe } = forwarding;
      forwarding.probe = null;
      this.machine.compute(pipe.idEx, pipe.exMem, pipe.memWb);
      forwarding.probe = probe;
    }
    this.capture(stage, skipped);
  }

  endOfStages(forwards: readonly Forward[]): void {
    this.forwards = forwards;
    for (let stage = ID; stage <= WB; stage++)
      this.capture(stage, this.machine.stall || this.machine.core.stop !== null);
  }

  private capture(stage: number, skipped: boolean): void {
    if (this.worked[stage]) return;
    if (stage === ID && this.machine.core.fixtures.machine.registerFile === 'write-first')
      this.readRegisters();
    const values = this.valuesAt(stage);
    if (stage === ID && skipped) this.worked[stage] = { ...values, a: values.readA, b: values.readB };
    else this.worked[stage] = values;
  }

  /** Called after the clock edge, when the next PC is known. */
  finish(occupants: readonly Occupant[]): CycleRecord['datapath'] {
    const { stall, portBusy } = this.machine;
    const worked = (stage: number): Values => this.worked[stage] ?? NO_VALUES;
    const select = (operand: Forward['operand']): number => {
      const forward = this.forwards.find((other) => other.to === 'EX' && other.operand === operand);
      return (forward && SELECTS[forward.from]) ?? 0b00;
    };
    return {
      latches: latchesOf(this.latched),
      wires: {
        ...stageWiresOf([worked(ID), worked(EX), worked(MEM), worked(WB)]),
        pc: this.pc,
        word: portBusy ? undefined : this.word,
        nextPc: this.programCounter(),
        forwardA: select('a'),
        forwardB: select('b'),
        stall,
        fetchBlocked: portBusy,
        flush: occupants.filter(({ state }) => state === 'squashed').map(({ stage }) => stage),
      },
    };
  }

  private programCounter(): number {
    const { fetching, nextPc } = this.machine.pipe;
    return (fetching.live ? fetching.instruction.address : nextPc) >>> 0;
  }

  private readRegisters(): void {
    const { core, pipe } = this.machine;
    this.reads.set(pipe.ifId, readPorts(core.isa, pipe.ifId.instruction, core.cells));
  }

  private valuesAt(stage: number): Values {
    const slot = this.machine.pipe.at(stage);
    return slot.live ? valuesOf(slot, this.recorder.fetched(slot), this.reads.get(slot)) : NO_VALUES;
  }
}
