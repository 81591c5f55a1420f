import type { Program } from '../assembler/program.ts';
import type { RunDescription } from '../records/setup.ts';
import { PROCESSORS } from './processors.ts';
import { type RunOptions, type RunStart, startRunOn } from './replayed-run.ts';

export { Run, type RunOptions, type RunStart } from './replayed-run.ts';

/** `description.machine` must have been resolved for the program's instruction set. */
export function startRun(program: Program, description: RunDescription, options: RunOptions = {}): RunStart {
  return startRunOn(PROCESSORS[description.machine.pipeline], program, description, options);
}
