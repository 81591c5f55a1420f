import type { Program } from '../records/program.ts';
import type { RunDescription } from '../records/setup.ts';
import { modelFor } from './basic-models.ts';
import { MODELS } from './models.ts';
import { type RunOptions, type RunStart, startRunOn } from './replayed-run.ts';

export { Run, type RunOptions, type RunStart } from './replayed-run.ts';

/** `description.machine` must have been resolved for the program's instruction set. */
export function startRun(program: Program, description: RunDescription, options: RunOptions = {}): RunStart {
  return startRunOn(modelFor(MODELS, description.machine), program, description, options);
}
