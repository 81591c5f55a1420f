import type { Unit } from '../../isa/instruction.ts';
import type { Decoded } from '../../state/decoded.ts';
import type { Machine } from '../../machines/settings.ts';

export const UNITS = [
  'integer',
  'memory',
  'multiply',
  'float-add',
  'float-multiply',
  'divide',
] as const satisfies readonly Unit[];

interface Timing {
  /** Cycles in the unit. For memory, these follow one cycle for the address. */
  readonly latency: number;
  readonly pipelined: boolean;
  readonly copies: number;
}

const ONE_CYCLE: Timing = { latency: 1, pipelined: true, copies: 1 };

export function timingOf(machine: Machine, unit: Unit): Timing {
  if (machine.pipeline === 'dual-issue') return ONE_CYCLE;
  const single = (latency: number, pipelined: boolean): Timing => ({ latency, pipelined, copies: 1 });
  switch (unit) {
    case 'integer':
      return { ...ONE_CYCLE, copies: machine.pipeline === 'out-of-order' ? machine.issueWidth : 1 };
    case 'memory':
      return single(machine.memoryLatency, machine.memoryPipelined);
    case 'multiply':
      return single(machine.multiplyLatency, machine.multiplyPipelined);
    case 'float-add':
      return single(machine.floatAddLatency, machine.floatAddPipelined);
    case 'float-multiply':
      return single(machine.floatMultiplyLatency, machine.floatMultiplyPipelined);
    case 'divide':
      return single(machine.divideLatency, machine.dividePipelined);
  }
}

/** A machine's execution units. */
export class Units {
  readonly longest: number;
  private readonly timings: Readonly<Record<Unit, Timing>>;

  constructor(machine: Machine) {
    this.timings = Object.fromEntries(UNITS.map((unit) => [unit, timingOf(machine, unit)])) as Record<
      Unit,
      Timing
    >;
    this.longest = Math.max(...UNITS.map((unit) => this.timings[unit].latency));
  }

  of({ spec }: Decoded): Timing {
    return this.timings[spec.unit];
  }

  /** Whether an instruction that entered its unit in `startedAt` keeps another from entering in `cycle`. */
  occupies(instruction: Decoded, startedAt: number, cycle: number): boolean {
    const { latency, pipelined } = this.of(instruction);
    return startedAt <= cycle && cycle - startedAt < (pipelined ? 1 : latency);
  }
}
