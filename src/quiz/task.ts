/** Long work that yields the share of it that is done, from 0 to 1, so that its caller can show a bar. */
export type Task<T> = Generator<number, T, void>;

export function finish<T>(task: Task<T>, onprogress?: (share: number) => void): T {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    onprogress?.(step.value);
  }
}
