import type { Jobs } from './jobs.ts';
import { startWorker } from './start-worker.ts';

/** Runs one job at a time in a worker. A new job ends the one before, whose result then never comes. */
export class Errand {
  state: 'idle' | 'working' | 'failed' = $state('idle');
  #worker: Worker | undefined;

  run<Name extends keyof Jobs>(
    name: Name,
    inputs: Parameters<Jobs[Name]>,
    done: (value: ReturnType<Jobs[Name]>) => void,
  ): void {
    if (this.state === 'working') this.stop();
    const worker = (this.#worker ??= startWorker());
    this.state = 'working';
    worker.onerror = () => {
      this.stop();
      this.state = 'failed';
    };
    worker.onmessage = ({ data }: MessageEvent<{ value?: ReturnType<Jobs[Name]> }>) => {
      this.state = data.value === undefined ? 'failed' : 'idle';
      if (data.value !== undefined) done(data.value);
    };
    worker.postMessage([name, inputs]);
  }

  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.state = 'idle';
  }
}
