// Finishes a long run, and then keeps it to answer queries.
import { expose } from 'comlink';
import type { Program } from '../../../sim-core/records/program.ts';
import type { RunResult } from '../../../sim-core/records/result.ts';
import type { RunDescription } from '../../../sim-core/records/setup.ts';
import { type Run, startRun } from '../../../sim-core/run/run.ts';
import { answer, type Arguments, type QueryName } from './queries.ts';

const SLICE_CYCLES = 50_000;

export interface Slice {
  readonly cycle: number;
  readonly finished: boolean;
  /** Given with the last slice. */
  readonly result?: RunResult;
}

let run: Run;

const api = {
  start(program: Program, description: RunDescription): Slice {
    const started = startRun(program, description);
    if (!started.ok) throw new Error('The page accepted a setup that the worker refuses.');
    run = started.run;
    return api.advance(false);
  },
  advance(last: boolean): Slice {
    const finished = run.advance(SLICE_CYCLES);
    return { cycle: run.cycle, finished, result: finished || last ? run.result() : undefined };
  },
  ask: (name: QueryName, args: unknown) => ({ answer: answer(run, name, args as Arguments<QueryName>) }),
};
export type RunApi = typeof api;

expose(api);
