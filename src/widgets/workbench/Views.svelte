<!-- @component The chosen views of the open work. What the reader sets in its two figures becomes part of it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Locale } from '../../messages/locale.ts';
  import { viewEntry, type ViewName } from '../cell/registry.ts';
  import type { ViewOptions } from '../share/work.ts';
  import { viewsOf } from './arrangements.ts';
  import type { Bench } from './bench.svelte.ts';
  import LazyView from './LazyView.svelte';
  import { layersOf } from './view-options.ts';

  const { bench, locale }: { bench: Bench; locale: Locale } = $props();
  const names = $derived(bench.work.views);
  const options = $derived(bench.work.options);

  /** Only a change is noted, so that layers which the reader has not touched go on following the run. */
  function note(name: ViewName, shown: ViewOptions): void {
    const given = options?.[name] ?? {};
    const layers = layersOf(given, bench.run.result);
    const before: ViewOptions = { layout: 'instruction', values: true, ...given, layers };
    const words = (value: unknown): string => [value].flat().sort().join();
    const changes = Object.entries(shown).filter(([key, value]) => words(value) !== words(before[key]));
    if (changes.length > 0)
      bench.arrange({ options: { ...options, [name]: { ...given, ...Object.fromEntries(changes) } } });
  }
</script>

<div class="views">
  {#each viewsOf(names) as name (name)}
    <div data-view={name} class:narrow={viewEntry(name).narrow}>
      <LazyView
        run={bench.run}
        {locale}
        {name}
        options={options?.[name]}
        onshow={(shown) => untrack(() => note(name, shown))}
      />
    </div>
  {/each}
</div>

<style>
  .views {
    display: flex;
    flex-wrap: wrap;
    gap: 1.5rem 1.75rem;
    padding: var(--pad);
    isolation: isolate;
  }
  .views > div {
    flex: 1 1 100%;
    min-width: 0;
  }
  .views > .narrow {
    flex-basis: 22rem;
  }
</style>
