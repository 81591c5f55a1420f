export const startWorker = (): Worker =>
  new Worker(new URL('./quiz-worker.ts', import.meta.url), { type: 'module' });
