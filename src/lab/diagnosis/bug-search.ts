import { SignalTap } from '../../../sim-core/run/signal-tap.ts';
import type { Comparison } from '../compare/comparison.ts';
import type { Judge, Mode } from '../compare/judge.ts';
import { type Bug, bugsOf, oneOfEach } from '../faults/bugs.ts';
import { type FaultyMachine, faultyMachine } from '../faults/machine.ts';
import type { Symptom } from '../faults/symptom.ts';
import { coreOf, type Reference, tapOf } from '../compare/reference.ts';
import type { BugFinding } from './cause.ts';
import { explainsAll, trialsPast } from './trial.ts';

/** A symptom shows in some signal within this many cycles, if it shows directly at all. */
const REACH = 6;

export const faultyTap = (reference: Reference, bug: Bug): SignalTap =>
  new SignalTap(faultyMachine(coreOf(reference), bug).pipeline);

function symptomOf(machine: FaultyMachine, cycle: number, address: number | undefined): Symptom | undefined {
  machine.pipeline.run(cycle);
  const { symptoms } = machine;
  const recent = symptoms.filter((symptom) => symptom.cycle > cycle - REACH);
  return recent.findLast(({ victim }) => victim.address >>> 0 === address) ?? recent[0] ?? symptoms.at(-1);
}

/** The bug whose machine follows the log furthest past its difference. `address` is the instruction's that differs. */
export function findBug(
  reference: Reference,
  judge: Judge,
  mode: Mode,
  sound: Comparison,
  address: number | undefined,
): { finding: BugFinding; progress: number } | undefined {
  const follow = (bug: Bug, horizon: number): Comparison =>
    judge.compare(() => faultyTap(reference, bug), mode, { horizon });
  const trial = trialsPast(judge, mode, () => tapOf(reference), sound);
  const trials = bugsOf(reference.description.machine)
    .map((bug) => ({ bug, ...trial(() => faultyTap(reference, bug)) }))
    .filter(({ progress }) => progress > sound.progress);
  if (trials.length === 0) return undefined;
  const best = trials.reduce((leader, next) => (next.progress > leader.progress ? next : leader));

  const machine = faultyMachine(coreOf(reference), best.bug);
  // When only writes are compared, the faulty machine's cycles are not the reference's.
  const cycle = follow(best.bug, sound.progress + 1).cycles;
  const symptom = symptomOf(machine, cycle, address) ?? symptomOf(machine, cycle + REACH, address);
  const final = follow(best.bug, Infinity);
  if (!symptom || final.progress <= sound.progress) return undefined;
  const rivals = trials.filter(
    ({ bug, progress }) => progress === best.progress && bug.code !== best.bug.code,
  );
  const { code } = machine.pipeline.core;
  return {
    progress: final.progress,
    finding: {
      code: 'bug',
      bug: best.bug,
      cycle: symptom.cycle,
      victim: code.info(symptom.victim),
      other: code.info(symptom.other),
      operand: symptom.operand,
      whole: explainsAll(final),
      rivals: oneOfEach(rivals.map(({ bug }) => bug)),
    },
  };
}
