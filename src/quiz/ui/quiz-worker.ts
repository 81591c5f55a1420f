import { finish, type Task } from '../task.ts';
import { JOBS } from './jobs.ts';

export type Message = { readonly share: number } | { readonly result: unknown };

const REPORT_MS = 100;

addEventListener('message', ({ data }: MessageEvent<{ job: keyof typeof JOBS; args: unknown[] }>) => {
  const task = (JOBS[data.job] as (...args: unknown[]) => Task<unknown>)(...data.args);
  let reported = performance.now();
  const result = finish(task, (share) => {
    if (performance.now() - reported < REPORT_MS) return;
    reported = performance.now();
    postMessage({ share } satisfies Message);
  });
  postMessage({ result } satisfies Message);
});
