import type { Remote } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import { type Question, solverOf } from '../../questions/kinds/registry.ts';
import type { Verdict } from '../../questions/model/verdict.ts';
import { WorkerClient, type WorkerHandle } from '../../workers/client.ts';
import type { GradingApi, Worked } from './grading-worker.ts';

/** The source is TypeScript and the installed command is not. Either way the worker lies beside this file. */
const SCRIPT = new URL(`./grading-worker${extname(import.meta.url)}`, import.meta.url);
/** Left alone, each thread lets a hundred megabytes of garbage gather. */
const HEAP = { maxYoungGenerationSizeMb: 6, maxOldGenerationSizeMb: 256 };
const MAX_THREADS = 3;
/** Another thread is started only when every one has been on its job for so long. */
const PATIENCE_MS = 500;
const DEADLINE_MS = 60_000;

interface Job {
  /** An owner has one job running at most, and one waiting for each round. */
  readonly owner: string;
  readonly request: (api: Remote<GradingApi>) => Promise<unknown>;
  readonly deadline: number;
  /** It runs a student's program. One thread is kept free of these. */
  readonly risky: boolean;
  readonly done: (reply: unknown) => void;
}

interface Thread {
  readonly client: WorkerClient<GradingApi>;
  job?: Job;
  /** Its job has outlasted `PATIENCE_MS`. Loading the engine does not count, so a fresh thread is given longer. */
  slow: boolean;
  fresh: boolean;
  timers: NodeJS.Timeout[];
}

function startWorker(): WorkerHandle {
  const worker = new Worker(SCRIPT, { resourceLimits: HEAP });
  const handle: WorkerHandle = {
    ...nodeEndpoint(worker),
    onerror: null,
    terminate: () => worker.terminate(),
  };
  worker.on('error', (error) => {
    console.error('fivestage: grading failed:', error);
    handle.onerror?.(error as never);
  });
  return handle;
}

/** Solves and grades in other threads. A slow answer delays only its own student's marks. */
export class Grader {
  readonly #threads = new Set<Thread>();
  #waiting = new Map<string, Job>();
  readonly #worked = new WeakMap<Question, Promise<Worked>>();
  readonly #deadline: number;

  constructor(deadline = DEADLINE_MS) {
    this.#deadline = deadline;
  }

  /** The question as students see it, and its solution. It goes ahead of all answers. */
  solve(question: Question): Promise<Worked> {
    const worked =
      this.#worked.get(question) ??
      new Promise<Worked>((resolve, reject) => {
        const json = JSON.stringify(question);
        const done = (reply: unknown): void => {
          if (reply) return resolve(reply as Worked);
          this.#worked.delete(question);
          reject(new Error(`The question "${question.id}" could not be solved.`));
        };
        const request: Job['request'] = (api) => api.solve(json);
        const job = { owner: json, request, deadline: DEADLINE_MS, risky: false, done };
        this.#waiting = new Map([[`solve ${performance.now()}`, job], ...this.#waiting]);
        this.#dispatch();
      });
    this.#worked.set(question, worked);
    return worked;
  }

  /** Gives undefined if grading had to be stopped, or if a newer answer for the same `slot` came before its turn. */
  grade(owner: string, slot: string, question: Question, value: unknown): Promise<Verdict | undefined> {
    return new Promise((resolve) => {
      const key = `${owner} ${slot}`;
      this.#waiting.get(key)?.done(undefined);
      this.#waiting.set(key, {
        owner,
        request: (api) => api.grade(JSON.stringify(question), value),
        deadline: this.#deadline,
        risky: solverOf(question.kind).gives === 'code',
        done: (reply) => resolve(reply as Verdict | undefined),
      });
      this.#dispatch();
    });
  }

  /** Whatever is unfinished stays so. */
  close(): void {
    this.#waiting.clear();
    for (const thread of this.#threads) {
      thread.job = undefined;
      this.#stop(thread);
    }
  }

  #dispatch(): void {
    for (const [key, job] of this.#waiting) {
      const threads = [...this.#threads];
      const idle = threads.find((thread) => !thread.job);
      if (!idle && (threads.length >= MAX_THREADS || threads.some(({ slow }) => !slow))) return;
      if (threads.some((thread) => thread.job?.owner === job.owner)) continue;
      if (job.risky && threads.filter((thread) => thread.job?.risky).length >= MAX_THREADS - 1) continue;
      this.#waiting.delete(key);
      this.#run(idle ?? this.#start(), job);
    }
  }

  #start(): Thread {
    const thread: Thread = {
      client: new WorkerClient(startWorker(), () => this.#stop(thread)),
      slow: false,
      fresh: true,
      timers: [],
    };
    this.#threads.add(thread);
    return thread;
  }

  #run(thread: Thread, job: Job): void {
    const loading = thread.fresh ? 10 * PATIENCE_MS : 0;
    const losePatience = (): void => {
      thread.slow = true;
      this.#dispatch();
    };
    thread.job = job;
    thread.timers = [
      setTimeout(losePatience, loading + PATIENCE_MS),
      setTimeout(() => this.#stop(thread), loading + job.deadline),
    ];
    void thread.client.call(job.request).then((reply) => this.#finish(thread, reply));
  }

  #finish(thread: Thread, reply: unknown): void {
    thread.timers.forEach(clearTimeout);
    thread.job?.done(reply);
    Object.assign(thread, { job: undefined, slow: false, fresh: false });
    this.#dispatch();
  }

  /** Its job is then finished with no reply. */
  #stop(thread: Thread): void {
    this.#threads.delete(thread);
    thread.client.terminate();
  }
}
