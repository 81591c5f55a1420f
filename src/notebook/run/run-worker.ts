import type { Program } from '../../../sim-core/assembler/program.ts';
import type { RunDescription } from '../../../sim-core/records/setup.ts';
import type { RunResult } from '../../../sim-core/records/result.ts';
import { type Run, startRun } from '../../../sim-core/run/run.ts';
import { answer, type Arguments, type QueryName } from './queries.ts';

export type ToWorker =
  | { readonly type: 'start'; readonly program: Program; readonly description: RunDescription }
  | { readonly type: 'stop' }
  | { readonly type: 'ask'; readonly name: QueryName; readonly args: readonly unknown[] };

export type FromWorker =
  | { readonly type: 'progress'; readonly cycle: number }
  | { readonly type: 'done'; readonly result: RunResult; readonly finished: boolean }
  | { readonly type: 'answer'; readonly answer: unknown };

/** Between slices the worker reads its messages, so a stop is heard. */
const SLICE_CYCLES = 50_000;

const post = (message: FromWorker): void => postMessage(message);
let run: Run;
let stopped = false;

function advance(): void {
  const finished = run.advance(SLICE_CYCLES);
  if (finished || stopped) return post({ type: 'done', result: run.result(), finished });
  post({ type: 'progress', cycle: run.cycle });
  setTimeout(advance);
}

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  switch (data.type) {
    case 'start': {
      const started = startRun(data.program, data.description);
      if (!started.ok) throw new Error('The page accepted a setup that the worker refuses.');
      run = started.run;
      return advance();
    }
    case 'stop':
      stopped = true;
      return;
    case 'ask':
      return post({ type: 'answer', answer: answer(run, data.name, data.args as Arguments<QueryName>) });
  }
});
