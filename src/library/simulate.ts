import { startRun } from '../../sim-core/run/run.ts';
import { joinSetups, readSetupComments } from '../../sim-core/run/setup-comments.ts';
import { describeSetupProblem } from '../locales/describe/run.ts';
import { type Build, build, builds, machineFrom } from './build.ts';
import { FivestageError } from './error.ts';
import { reportOf } from './report.ts';
import type { Program, Report, SimulateOptions, Source } from './types.ts';

const isProgram = (given: Program | Source): given is Program =>
  typeof given === 'object' && given !== null && 'symbols' in given;

/** A program that was assembled for another platform, delay slot or entry is assembled again. */
function buildFor(given: Program | Source, options: SimulateOptions): Build {
  if (!isProgram(given)) return build(given, options);
  const built = builds.get(given);
  if (!built) throw new TypeError('A program is the object that assemble returned, not a copy of it.');
  const { files, machine: was, program } = built;
  const { entry = built.entry } = options;
  const machine = machineFrom(options.machine ?? was, program.isa);
  const fits =
    machine.platform === was.platform && machine.delaySlot === was.delaySlot && entry === built.entry;
  return fits ? { ...built, machine } : build(files, { isa: program.isa, machine, entry });
}

/** Runs a program or a source to its end. With no `machine`, a program runs on the one that it was assembled for. */
export function simulate(given: Program | Source, options: SimulateOptions = {}): Report {
  const { input = '', seed = 0, maxCycles } = options;
  if (typeof input !== 'string') throw new TypeError('The input is a string.');
  if (!Number.isSafeInteger(seed)) throw new TypeError('The seed is a whole number.');
  const { files, program, machine } = buildFor(given, options);
  const setup = [...files.map(({ text }) => readSetupComments(text).setup), options].reduce(joinSetups, {});
  const started = startRun(program, { ...setup, input, machine, maxCycles }, { checkpoints: false });
  if (started.ok) return reportOf(started.run);
  throw new FivestageError(
    started.problems.map((problem) => ({ code: problem.code, message: describeSetupProblem(problem, 'en') })),
  );
}
