import type { Task } from '../task.ts';
import type { JOBS } from './jobs.ts';
import type { Message } from './quiz-worker.ts';
import { startWorker } from './start-worker.ts';

const SLICE_MS = 40;

type Jobs = typeof JOBS;
type ResultOf<J extends keyof Jobs> = ReturnType<Jobs[J]> extends Task<infer Result> ? Result : never;

/** Does one job at a time in a worker, so that a slow quiz never holds up the page. A new job ends the one under way. */
export class Clerk {
  /** How much of the job is done. Undefined when there is none. */
  share: number | undefined = $state();
  failed = $state(false);
  #worker: Worker | undefined;
  #abandon: (() => void) | undefined;

  /** Gives undefined if the job fails or is ended. */
  run<J extends keyof Jobs>(job: J, ...args: Parameters<Jobs[J]>): Promise<ResultOf<J> | undefined> {
    if (this.#abandon) this.stop();
    const worker = (this.#worker ??= startWorker());
    this.share = 0;
    this.failed = false;
    return new Promise((resolve) => {
      this.#abandon = () => resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<Message>) => {
        if ('share' in data) return void (this.share = data.share);
        this.share = this.#abandon = undefined;
        resolve(data.result as ResultOf<J>);
      };
      worker.onerror = () => {
        this.stop();
        this.failed = true;
      };
      worker.postMessage({ job, args });
    });
  }

  /** For a task that needs the page. It is done in slices, between which the page can respond. */
  async runHere<T>(task: Task<T>): Promise<T | undefined> {
    if (this.#abandon) this.stop();
    let abandoned = false;
    this.#abandon = () => (abandoned = true);
    this.failed = false;
    for (let rested = performance.now(); !abandoned;) {
      const step = task.next();
      this.share = step.done ? undefined : step.value;
      if (step.done) return ((this.#abandon = undefined), step.value);
      if (performance.now() - rested < SLICE_MS) continue;
      await new Promise((resolve) => setTimeout(resolve));
      rested = performance.now();
    }
    return undefined;
  }

  stop(): void {
    this.#worker?.terminate();
    this.#abandon?.();
    this.share = this.#abandon = this.#worker = undefined;
  }
}
