import type { SharedRun } from '../../views/view.ts';

/** A run that, while `held`, seems to end at its cursor, so that its diagram grows a cycle at a time. */
export function soFar(run: SharedRun, held: () => boolean): SharedRun {
  const cut: Partial<SharedRun> = {
    get result() {
      return { ...run.result, cycles: run.cycle };
    },
    get window() {
      return run.window.filter(({ cycle }) => cycle <= run.cycle);
    },
  };
  return new Proxy(run, {
    get: (_, name: keyof SharedRun) => (name in cut && held() ? cut[name] : run[name]),
  });
}
