import { finish, type Task } from '../task.ts';

const WIDTH = 30;
const REDRAW_MS = 100;

/** Does a task, with a bar on standard error if that is a terminal and the task lasts long enough to show one. */
export function withProgress<T>(label: string, task: Task<T>): T {
  if (!process.stderr.isTTY) return finish(task);
  let drawn = performance.now();
  try {
    return finish(task, (share) => {
      if (performance.now() - drawn < REDRAW_MS) return;
      drawn = performance.now();
      const bar = '#'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '.');
      process.stderr.write(`\r${label} [${bar}] ${Math.floor(share * 100)}%`);
    });
  } finally {
    process.stderr.write('\r\x1b[K');
  }
}
