import type { Machine } from '../../../sim-core/machines/settings.ts';
import { LOSS_KINDS, type RunResult } from '../../../sim-core/records/result.ts';

/** cycles = instructions − overlapped + fill + lost + unfinished */
export interface Account {
  readonly instructions: number;
  readonly overlapped: number;
  readonly fill: number;
  readonly lost: number;
  /** Spent on an instruction that has not completed, since it waits for input or the run was cut short. */
  readonly unfinished: number;
}

const FILL: Readonly<Record<Machine['pipeline'], number>> = {
  'single-cycle': 0,
  'multi-cycle': 0,
  'two-stage': 1,
  'five-stage': 4,
  'multi-unit': 4,
  'dual-issue': 4,
  'out-of-order': 4,
};

export const isPipelined = ({ pipeline }: Machine): boolean => FILL[pipeline] > 0;

/** A run's cycles as a sum. A machine with no pipeline has none. */
export function accountOf(result: RunResult): Account | undefined {
  const { machine, cycles, instructions, overlapped } = result;
  const lost = LOSS_KINDS.reduce((sum, kind) => sum + result.lost[kind], 0);
  const rest = cycles - instructions + overlapped - lost;
  if (!isPipelined(machine) || rest < 0) return undefined;
  const fill = Math.min(rest, FILL[machine.pipeline]);
  return { instructions, overlapped, fill, lost, unfinished: rest - fill };
}
