import { JOBS, type Jobs } from './jobs.ts';

onmessage = ({ data: [name, inputs] }: MessageEvent<[keyof Jobs, unknown[]]>) => {
  try {
    postMessage({ value: (JOBS[name] as (...inputs: unknown[]) => unknown)(...inputs) });
  } catch (error) {
    // The browser refuses to read a file that has changed since it was chosen, as a log does when it is run again.
    if (!(error instanceof DOMException)) throw error;
    postMessage({});
  }
};
