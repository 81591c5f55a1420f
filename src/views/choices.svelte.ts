import { untrack } from 'svelte';
import type { ViewOptions } from './view.ts';

/**
 * Reports each of a view's options when it changes. One that the reader leaves alone is never reported, so its
 * default goes on following the run.
 */
export function watchChoices(read: () => Partial<ViewOptions>, report: (changed: ViewOptions) => void): void {
  let before = untrack(read);
  $effect(() => {
    const now = read();
    const changed = Object.entries(now).filter(([name, value]) => value !== before[name]);
    before = now;
    if (changed.length > 0) untrack(() => report(Object.fromEntries(changed) as ViewOptions));
  });
}
