import {
  latchesOf,
  readPorts,
  type StageValues,
  stageWiresOf,
  type Values,
  valuesOf,
} from '../datapath-values.ts';
import type { Observer } from '../processor.ts';
import { Recorder } from '../recorder.ts';
import { type Cause, type CycleRecord, type Occupant, STAGES } from '../../records/record.ts';
import { recordOutcome } from './outcome.ts';
import { perform } from './perform.ts';
import type { Unpipelined } from './unpipelined.ts';

/** The single-cycle machine has one stage, which is shown as EX. */
export class UnpipelinedObserver implements Observer {
  private readonly machine: Unpipelined;
  private readonly recorder: Recorder;
  /** The current instruction's cycles, all of which are lost if it faults. */
  private spent: { lost: Cause | undefined }[] = [];

  constructor(machine: Unpipelined) {
    this.machine = machine;
    this.recorder = new Recorder(machine.core, () => machine.current);
  }

  step(): CycleRecord {
    const { machine, recorder } = this;
    const { core, current } = machine;
    machine.begin();
    const stage = STAGES[machine.steps[machine.done - 1]];
    const instruction = recorder.fetched(current);
    let cause: Cause | undefined;
    let datapath: CycleRecord['datapath'];
    if (core.stop !== null) {
      cause = { kind: 'exception', cycle: core.cycle, reason: 'interrupt', instruction };
    } else if (machine.done === machine.steps.length) {
      const reads = readPorts(core.isa, current.instruction, core.cells);
      perform(core, current);
      cause = recordOutcome(recorder, current, stage, core.cycle, false);
      machine.complete();
      if (!machine.multiCycle) datapath = this.datapath(valuesOf(current, instruction, reads));
    }

    const occupant: Occupant = cause
      ? { stage, state: 'squashed', instruction, cause }
      : { stage, state: 'active', instruction };
    const occupants = machine.multiCycle
      ? STAGES.map((other): Occupant => (other === stage ? occupant : { stage: other, state: 'empty' }))
      : [occupant];
    const record = { ...recorder.take(), occupants, forwards: [], lost: undefined, datapath };
    this.spent = machine.done === 1 ? [record] : [...this.spent, record];
    if (current.fault !== null) for (const earlier of this.spent) earlier.lost = cause;
    return record;
  }

  private datapath(values: Values): CycleRecord['datapath'] {
    const everywhere: StageValues = [values, values, values, values];
    const { address, word } = values.decoded;
    const nextPc = this.machine.core.progress.pc >>> 0;
    return {
      latches: latchesOf(everywhere),
      wires: {
        ...stageWiresOf(everywhere),
        pc: address >>> 0,
        word: word >>> 0,
        nextPc,
        forwardA: 0,
        forwardB: 0,
        stall: false,
        fetchBlocked: false,
        flush: [],
      },
    };
  }
}
