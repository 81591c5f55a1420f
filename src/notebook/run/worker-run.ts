import type { RunResult } from '../../../sim-core/records/result.ts';
import type { PreparedRun } from './prepare.ts';
import type { Ask } from './queries.ts';
import type { FromWorker, ToWorker } from './run-worker.ts';

interface Listener {
  progress(cycle: number): void;
  done(result: RunResult, finished: boolean): void;
  failed(): void;
}

export interface WorkerRun {
  readonly ask: Ask;
  stop(): void;
  dispose(): void;
}

/** Runs a program in a worker, which then keeps the run and answers queries in the order of their asking. */
export function runInWorker({ program, description }: PreparedRun, listener: Listener): WorkerRun {
  const worker = new Worker(new URL('./run-worker.ts', import.meta.url), { type: 'module' });
  const post = (message: ToWorker): void => worker.postMessage(message);
  const waiting: ((answer: never) => void)[] = [];

  worker.onerror = () => listener.failed();
  worker.onmessage = ({ data }: MessageEvent<FromWorker>) => {
    if (data.type === 'progress') listener.progress(data.cycle);
    else if (data.type === 'done') listener.done(data.result, data.finished);
    else waiting.shift()?.(data.answer as never);
  };
  post({ type: 'start', program, description });

  return {
    ask(name, args, then) {
      waiting.push(then);
      post({ type: 'ask', name, args });
    },
    stop: () => post({ type: 'stop' }),
    dispose() {
      worker.onmessage = worker.onerror = null;
      worker.terminate();
    },
  };
}
