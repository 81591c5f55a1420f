import type { SharedRun } from '../view.ts';

/** Raises an interrupt and steps into its cycle, so that a press shows at once even while the run is paused. */
export function press(run: SharedRun, line: number): void {
  const next = run.cycle + 1;
  run.interrupt(line);
  run.goTo(next);
}
