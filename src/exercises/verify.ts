import {
  DEFAULT_MACHINE,
  type Machine,
  PRESET_NAMES,
  PRESETS,
  SETTING_NAMES,
} from '../../sim-core/machine/settings.ts';
import { kindOf } from './all-kinds.ts';
import { type Exercise, prepare, readAnswer } from './exercise.ts';
import { changesOf } from './other-machines.ts';
import type { Problem } from './problems.ts';
import type { Question } from './question.ts';

export interface Verification {
  /** `unverified`: nothing is wrong, but the engine has only the author's word for the key. */
  readonly status: 'verified' | 'unverified' | 'failed';
  readonly problems: readonly Problem[];
  readonly warnings: readonly Problem[];
  /** Undefined if the question cannot be solved. */
  readonly exercise: Exercise | undefined;
}

const isWarning = ({ code }: Problem): boolean => code === 'already-best' || code === 'unproven';

function statedProblems(exercise: Exercise): Problem[] {
  const { solved, machine, question } = exercise;
  if (!solved.stated || solved.stated.holds) return [];
  const presets = PRESET_NAMES.filter(
    (name) => exercise.on({ ...DEFAULT_MACHINE, ...PRESETS[name] })?.stated?.holds,
  );
  const changes = SETTING_NAMES.flatMap((name) => changesOf(machine, name, question.isa)).filter(
    (change) => exercise.on(change)?.stated?.holds,
  );
  // A different kind of pipeline often fits by chance, so it is named only if nothing nearer does.
  const isNear = (change: Partial<Machine>): boolean =>
    (change.pipeline ?? machine.pipeline) === machine.pipeline;
  const near = {
    presets: presets.filter((name) => isNear({ ...DEFAULT_MACHINE, ...PRESETS[name] })),
    changes: changes.filter(isNear),
  };
  const machines = near.presets.length + near.changes.length > 0 ? near : { presets, changes: [] };
  return [
    { code: 'wrong-answer', stated: solved.stated.text, actual: solved.value, ...machines, path: ['answer'] },
  ];
}

function keyProblems({ kind, solved }: Exercise): Problem[] {
  const reading = readAnswer(kind, solved.task, solved.key);
  return reading.ok && solved.mark(reading.answer).score === 1 ? [] : [{ code: 'key-fails', path: [] }];
}

/** Solves a question and says all that is wrong with it. Paths start at the question. */
export function verify(question: Question): Verification {
  const prepared = prepare(kindOf(question.kind), question);
  if (!prepared.ok)
    return { status: 'failed', problems: prepared.problems, warnings: [], exercise: undefined };
  const { exercise } = prepared;
  const found = [...statedProblems(exercise), ...(exercise.solved.check?.() ?? [])];
  const faults = found.filter((problem) => !isWarning(problem));
  const problems = faults.length > 0 ? faults : keyProblems(exercise);
  const status =
    problems.length > 0 ? 'failed' : exercise.solved.checked === false ? 'unverified' : 'verified';
  return { status, problems, warnings: found.filter(isWarning), exercise };
}
