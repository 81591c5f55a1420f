import { expose } from 'comlink';

/** Each gives its result, or a promise of it, or is a generator that yields the share of it that is done. No result is a failure. */
export type Jobs = Record<string, (...args: never[]) => unknown>;
export type Step<T> = IteratorResult<number, T>;

/** The page asks for each slice, as a worker that is busy cannot be relied on to deliver a callback. */
export interface JobApi {
  start(name: string, args: unknown[]): Promise<Step<unknown>>;
  resume(): Step<unknown>;
}

const SLICE_MS = 100;

export function workFor<T>(task: Iterator<number, T>, milliseconds: number): Step<T> {
  const end = performance.now() + milliseconds;
  for (;;) {
    const step = task.next();
    if (step.done || performance.now() >= end) return step;
  }
}

/** Makes this worker serve a `JobRunner`. */
export function exposeJobs(jobs: Jobs): void {
  let task: Iterator<number>;
  const api: JobApi = {
    async start(name, args) {
      task = (await jobs[name](...(args as never[]))) as Iterator<number>;
      return typeof task?.next === 'function' ? api.resume() : { done: true, value: task };
    },
    resume: () => workFor(task, SLICE_MS),
  };
  expose(api);
}
