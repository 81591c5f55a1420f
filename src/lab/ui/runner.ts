import { JobRunner } from '../../workers/ui/job-runner.svelte.ts';
import type { JOBS } from './jobs.ts';

export const labRunner = (): JobRunner<typeof JOBS> =>
  new JobRunner(() => new Worker(new URL('./lab-worker.ts', import.meta.url), { type: 'module' }));
