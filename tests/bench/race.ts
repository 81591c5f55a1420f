// Times whole processes against each other in a way that bears a busy computer.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { median } from './figure.ts';

export interface Contender {
  readonly command: readonly string[];
  /** How many cycles it ran, from what it printed. Throws if it did not finish its work. */
  cycles(stdout: string, stderr: string): number;
}

export interface Result {
  readonly cycles: number;
  /** Millions of cycles a second, start-up included: the median, and that of each round. */
  readonly rate: number;
  readonly rates: readonly number[];
}

/** The last core that this process may use, where there is a `taskset` to say. */
const core = /(\d+)\s*$/.exec(
  spawnSync('taskset', ['-pc', `${process.pid}`], { encoding: 'utf8' }).stdout ?? '',
)?.[1];
const sharesCore = core !== undefined;

async function run({ command, cycles: count }: Contender): Promise<{ cycles: number; rate: number }> {
  // A shell's `times` gives the processor time of its one child.
  const [program, ...args] = sharesCore
    ? ['taskset', '-c', core, 'sh', '-c', '"$@"; times >&3', 'sh', ...command]
    : command;
  const start = performance.now();
  const child = spawn(program, args, { stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  const [stdout, stderr, times] = await Promise.all([
    ...child.stdio.slice(1).map(text),
    once(child, 'close'),
  ]);
  const seconds = sharesCore
    ? [...times.matchAll(/(\d+)m([\d.]+)s/g)].reduce((sum, [, m, s]) => sum + 60 * Number(m) + Number(s), 0)
    : (performance.now() - start) / 1000;
  const cycles = count(stdout, stderr);
  return { cycles, rate: cycles / seconds / 1e6 };
}

/**
 * On Linux the contenders of a round run at once on one core, and each is charged its processor time. The scheduler
 * alternates them every few milliseconds, so whatever slows one slows all. Elsewhere they take turns by the wall clock.
 */
export async function race(
  rounds: number,
  contenders: Record<string, Contender>,
): Promise<Record<string, Result>> {
  const results = [];
  for (let round = 0; round < rounds; round++) {
    const runs = [];
    for (const contender of Object.values(contenders))
      runs.push(sharesCore ? run(contender) : await run(contender));
    results.push(await Promise.all(runs));
  }
  return Object.fromEntries(
    Object.keys(contenders).map((name, i) => {
      const rates = results.map((runs) => runs[i].rate);
      return [name, { cycles: results[0][i].cycles, rate: median(rates), rates }];
    }),
  );
}

/** How many times as fast the first is: the median of the rounds. */
export const ratio = (first: Result, second: Result): number =>
  median(first.rates.map((rate, round) => rate / second.rates[round]));
