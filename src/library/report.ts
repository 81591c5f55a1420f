import { highCell } from '../../sim-core/isa/cells.ts';
import { hex } from '../../sim-core/isa/disassemble.ts';
import type { FaultKind, RunResult } from '../../sim-core/run/result.ts';
import type { Run } from '../../sim-core/run/run.ts';
import type { DeviceState } from '../../sim-core/run/state.ts';
import { describeFault } from '../messages/run/index.ts';

export interface FaultReport {
  readonly kind: FaultKind;
  readonly message: string;
  readonly line: number | null;
  /** The instruction's address, and the bad address if the fault has one. */
  readonly pc: string | null;
  readonly address: string | null;
}

/** What `simulate` returns and `fivestage run --json` prints. */
export interface Report extends Omit<RunResult, 'fault' | 'missingDelaySlot'> {
  /** Rounded to three decimals; 0 if no instruction ran. */
  readonly cpi: number;
  readonly fault: FaultReport | null;
  /** The 32 integer registers, in hexadecimal. */
  readonly registers: readonly string[];
  readonly devices: DeviceState;
}

const hexOrNull = (value: number | undefined): string | null => (value === undefined ? null : hex(value));

export function reportOf(run: Run): Report {
  const {
    isa,
    machine,
    stop,
    exitCode,
    output,
    cycles,
    instructions,
    fault,
    lost,
    branches,
    jumps,
    ...more
  } = run.finish();
  const { overlapped, loadUseStalls, predictions, classes, squashed, exceptions, interrupts, lines } = more;
  const { cells, devices } = run.stateAt(cycles);
  const register = (i: number): string =>
    isa === 'rv64' ? hex(cells[highCell(i)]) + hex(cells[i]).slice(2) : hex(cells[i]);
  return {
    isa,
    machine,
    stop,
    exitCode,
    output,
    cycles,
    instructions,
    cpi: instructions === 0 ? 0 : Math.round((1000 * cycles) / instructions) / 1000,
    lost,
    branches,
    jumps,
    registers: Array.from({ length: 32 }, (_, i) => register(i)),
    fault: fault
      ? {
          kind: fault.kind,
          message: describeFault(fault, 'en'),
          line: fault.instruction?.line ?? null,
          pc: hexOrNull(fault.instruction?.address),
          address: hexOrNull(fault.address),
        }
      : null,
    overlapped,
    loadUseStalls,
    predictions,
    classes,
    squashed,
    exceptions,
    interrupts,
    devices,
    lines,
  };
}
