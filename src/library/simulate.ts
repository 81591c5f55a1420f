import type { Program } from '../../sim-core/assembler/program.ts';
import type { Setup } from '../../sim-core/run/description.ts';
import { startRun } from '../../sim-core/run/run.ts';
import { describeSetupProblem } from '../messages/run/index.ts';
import { assemble, type AssembleOptions, machineFrom, recipes, type Source } from './assemble.ts';
import { FivestageError } from './error.ts';
import { type Report, reportOf } from './report.ts';

export interface SimulateOptions extends AssembleOptions, Setup {
  /** The default is 100 million. */
  readonly maxCycles?: number;
}

const isProgram = (given: Program | Source): given is Program =>
  typeof given === 'object' && given !== null && 'symbols' in given;

/** A program that was assembled for another platform or delay slot is assembled again. */
function programFor(given: Program | Source, options: SimulateOptions): Program {
  if (!isProgram(given)) return assemble(given, options);
  const recipe = recipes.get(given);
  if (!recipe) return given;
  const { isa } = given;
  const { source, machine: was } = recipe;
  const { entry = recipe.entry } = options;
  const machine = machineFrom(options.machine ?? was, isa);
  const fits =
    machine.platform === was.platform && machine.delaySlot === was.delaySlot && entry === recipe.entry;
  return fits ? given : assemble(source, { isa, machine, entry });
}

/** Runs a program or a source to its end. With no `machine`, it runs on the one that it was assembled for. */
export function simulate(given: Program | Source, options: SimulateOptions = {}): Report {
  const program = programFor(given, options);
  const machine = machineFrom(options.machine ?? recipes.get(program)?.machine, program.isa);
  const started = startRun(program, { ...options, machine, inputOpen: false }, { checkpoints: false });
  if (started.ok) return reportOf(started.run);
  throw new FivestageError(
    started.problems.map((problem) => ({ code: problem.code, message: describeSetupProblem(problem, 'en') })),
  );
}
