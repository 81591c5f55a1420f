import { untrack } from 'svelte';
import type { ViewOptions, ViewProps } from './view.ts';

/**
 * Reports each of a view's options when it changes. One that the reader leaves alone is never reported, so its
 * default goes on following the run.
 */
export function watchChoices(read: () => [now: Partial<ViewOptions>, report: ViewProps['onchoose']]): void {
  let [before] = untrack(read);
  $effect(() => {
    const [now, report] = read();
    const changed = Object.entries(now).filter(([name, value]) => value !== before[name]);
    before = now;
    if (changed.length > 0) untrack(() => report?.(Object.fromEntries(changed) as ViewOptions));
  });
}
