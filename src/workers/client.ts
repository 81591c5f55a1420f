import { type Endpoint, type Remote, wrap } from 'comlink';

/** A browser's worker, or one of Node's that is made to look like it. */
export interface WorkerHandle extends Endpoint {
  onerror: ((event: never) => void) | null;
  terminate(): void;
}

/** One worker, and calls to the `Api` that it exposes with Comlink. Alone, Comlink would wait for ever on a dead worker. */
export class WorkerClient<Api> {
  readonly #worker: WorkerHandle;
  readonly #api: Remote<Api>;
  readonly #onfailure: () => void;
  /** How to settle each call under way. Undefined once the worker has ended. */
  #waiting: Set<(value: undefined) => void> | undefined = new Set();

  /** `onfailure` is told if a call throws, or if the worker cannot load or crashes, which also ends it. */
  constructor(worker: WorkerHandle, onfailure: () => void) {
    this.#worker = worker;
    this.#api = wrap(worker);
    this.#onfailure = onfailure;
    worker.onerror = () => {
      this.terminate();
      onfailure();
    };
  }

  /** Gives undefined if the call fails, or the worker ends first. */
  call<T>(request: (api: Remote<Api>) => Promise<T>): Promise<T | undefined> {
    return new Promise((resolve) => {
      if (!this.#waiting) return resolve(undefined);
      this.#waiting.add(resolve);
      request(this.#api)
        .catch((error: unknown) => {
          console.error('fivestage: a worker failed:', error);
          if (this.#waiting) this.#onfailure();
          return undefined;
        })
        .then((value) => {
          this.#waiting?.delete(resolve);
          resolve(value);
        });
    });
  }

  terminate(): void {
    this.#worker.onerror = null;
    this.#worker.terminate();
    this.#waiting?.forEach((settle) => settle(undefined));
    this.#waiting = undefined;
  }
}
