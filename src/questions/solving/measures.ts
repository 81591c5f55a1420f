import { descriptionOf } from '../../../sim-core/machines/machines.ts';
import { LOSS_KINDS, type RunResult } from '../../../sim-core/records/result.ts';
import type { Run } from '../../../sim-core/run/run.ts';
import type { Measure } from '../model/question.ts';

export const isRatio = (measure: Measure): boolean => ['cpi', 'ipc', 'accuracy', 'speedup'].includes(measure);
export const needsBaseline = (measure: Measure): boolean => measure === 'speedup' || measure === 'saved';
export const lostIn = ({ lost }: RunResult): number => LOSS_KINDS.reduce((sum, kind) => sum + lost[kind], 0);

export interface Measured {
  readonly result: RunResult;
  readonly run: Run;
  readonly baseline?: RunResult;
}

function forwardsIn(run: Run): number {
  let count = 0;
  for (const { forwards } of run.stream()) count += forwards.length;
  return count;
}

const finishing = new WeakMap<Run, number>();

/** Cycles that pass while a slow unit does its own work. A run counts them as structural, but nothing is held up. */
export function finishingIn({ result, run }: Measured): number {
  if (result.lost.structural === 0 || descriptionOf(result.machine).timing !== 'dynamic') return 0;
  if (!finishing.has(run)) {
    let count = 0;
    for (const { lost } of run.stream())
      if (lost?.kind === 'structural' && lost.resource === 'latency') count++;
    finishing.set(run, count);
  }
  return finishing.get(run) ?? 0;
}

const MEASURE: Readonly<Record<Measure, (result: RunResult, baseline: RunResult, run: Run) => number>> = {
  cycles: (r) => r.cycles,
  instructions: (r) => r.instructions,
  cpi: (r) => r.cycles / r.instructions,
  ipc: (r) => r.instructions / r.cycles,
  stalls: (result, _, run) => result.lost.data + result.lost.structural - finishingIn({ result, run }),
  'load-use-stalls': (r) => r.loadUseStalls,
  lost: lostIn,
  'lost-data': (r) => r.lost.data,
  'lost-control': (r) => r.lost.control,
  'lost-structural': (result, _, run) => result.lost.structural - finishingIn({ result, run }),
  'lost-exception': (r) => r.lost.exception,
  branches: (r) => r.branches.total,
  'taken-branches': (r) => r.branches.taken,
  mispredictions: (r) => r.branches.mispredicted,
  accuracy: ({ branches }) => (100 * (branches.total - branches.mispredicted)) / branches.total,
  squashed: (r) => r.squashed,
  forwards: (_, __, run) => forwardsIn(run),
  exceptions: (r) => r.exceptions,
  interrupts: (r) => r.interrupts,
  speedup: (r, baseline) => baseline.cycles / r.cycles,
  saved: (r, baseline) => baseline.cycles - r.cycles,
};

export const measureOf = (measure: Measure, { result, run, baseline = result }: Measured): number =>
  MEASURE[measure](result, baseline, run);

/** The sum or quotient behind a measure, where there is one. */
export function workingOf(measure: Measure, { result, baseline = result }: Measured): string | undefined {
  const { cycles, instructions, branches } = result;
  const workings: Partial<Record<Measure, string>> = {
    cpi: `${cycles} / ${instructions}`,
    ipc: `${instructions} / ${cycles}`,
    accuracy: `100 × ${branches.total - branches.mispredicted} / ${branches.total}`,
    speedup: `${baseline.cycles} / ${cycles}`,
    saved: `${baseline.cycles} − ${cycles}`,
  };
  return workings[measure];
}
