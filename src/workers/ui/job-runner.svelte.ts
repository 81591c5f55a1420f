import { onDestroy } from 'svelte';
import { WorkerClient } from '../client.ts';
import { type JobApi, type Jobs, type Step, workFor } from '../jobs.ts';

const PAGE_SLICE_MS = 40;

type ResultOf<Made> = Awaited<Made> extends Generator<number, infer Result> ? Result : Awaited<Made>;

/** What a page shows of a job. */
export type JobStatus = Pick<JobRunner<Jobs>, 'share' | 'failed'>;

/** Does one job at a time in a worker, so that none holds up the page. A new job ends the one under way. */
export class JobRunner<J extends Jobs> {
  /** How much of the job is done. Undefined when there is none. */
  share: number | undefined = $state();
  failed = $state(false);
  readonly #startWorker: () => Worker;
  #client: WorkerClient<JobApi> | undefined;
  #stops = 0;

  /** It belongs to the component that makes it, and ends with that. */
  constructor(startWorker: () => Worker) {
    this.#startWorker = startWorker;
    onDestroy(() => this.#stop());
  }

  /** Gives undefined if the job fails or is ended. */
  run<Name extends keyof J & string>(
    name: Name,
    ...args: Parameters<J[Name]>
  ): Promise<ResultOf<ReturnType<J[Name]>> | undefined> {
    let started = false;
    return this.#follow(() => {
      this.#client ??= new WorkerClient(this.#startWorker(), () => {
        this.#stop();
        this.failed = true;
      });
      const step = this.#client.call<Step<unknown>>((api) =>
        started ? api.resume() : api.start(name, args),
      );
      started = true;
      return step as Promise<Step<ResultOf<ReturnType<J[Name]>>> | undefined>;
    });
  }

  /** For a task that needs the page. It is done in slices, between which the page can respond. */
  runHere<T>(task: Iterator<number, T>): Promise<T | undefined> {
    return this.#follow(() => new Promise((resolve) => setTimeout(resolve, 0, workFor(task, PAGE_SLICE_MS))));
  }

  #stop(): void {
    this.#client?.terminate();
    this.share = this.#client = undefined;
    this.#stops++;
  }

  async #follow<T>(slice: () => Promise<Step<T> | undefined>): Promise<T | undefined> {
    if (this.share !== undefined) this.#stop();
    const stops = this.#stops;
    this.share = 0;
    this.failed = false;
    for (let step = await slice(); step && stops === this.#stops; step = await slice()) {
      this.share = step.done ? undefined : step.value;
      if (!step.done) continue;
      this.failed = step.value === undefined;
      return step.value;
    }
    return undefined;
  }
}
