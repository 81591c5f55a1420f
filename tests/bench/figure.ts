import { spawnSync } from 'node:child_process';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** One row of the benchmark's table. Give `atMost` or `atLeast` where there is a target. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

/** The options of `npm run bench`, which run.ts describes. */
export interface Options {
  readonly against?: string;
  readonly qtrvsim?: string;
  readonly machine?: readonly string[];
  readonly rounds: number;
}

export const COMMAND = 'dist/cli/fivestage.js';
export const SCRATCH = mkdtempSync(join(tmpdir(), 'fivestage-bench-'));

export function scratchFile(name: string, contents: string | Uint8Array): string {
  writeFileSync(join(SCRATCH, name), contents);
  return join(SCRATCH, name);
}

export const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1];

export function milliseconds(work: () => unknown): number {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Runs a program to its end, and gives its wall time and what it printed. */
function timed(
  program: string,
  args: readonly string[],
): { seconds: number; stdout: string; stderr: string } {
  const start = performance.now();
  const { stdout, stderr, error } = spawnSync(program, args, { encoding: 'utf8', maxBuffer: 2 ** 30 });
  if (error) throw error;
  return { seconds: (performance.now() - start) / 1000, stdout, stderr };
}

export const REPORT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** Runs the built command in a process of its own, and gives its peak resident memory too. */
export function fivestage(...args: string[]): ReturnType<typeof timed> & { megabytes: number } {
  const run = timed(process.execPath, ['--import', REPORT_PEAK, COMMAND, ...args]);
  return { ...run, megabytes: Number(/peak (\d+)\s*$/.exec(run.stderr)?.[1]) / 1024 };
}
