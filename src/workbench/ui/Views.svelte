<!-- @component The chosen views of the open work. What the reader sets in them becomes part of it. -->
<script lang="ts">
  import type { Locale } from '../../locales/index.ts';
  import LazyView from '../../notebook/views/LazyView.svelte';
  import { viewEntry } from '../../notebook/views/registry.ts';
  import { viewsOf } from '../arrangements.ts';
  import type { Bench } from './bench.svelte.ts';

  const { bench, locale }: { bench: Bench; locale: Locale } = $props();
  const names = $derived(bench.work.views);
  const options = $derived(bench.work.options);
</script>

<div class="fs-views fs-wrap" style="gap: 1.5rem 1.75rem">
  {#each viewsOf(names) as name (name)}
    <div data-view={name} class:narrow={viewEntry(name).narrow}>
      <LazyView
        run={bench.run}
        {locale}
        {name}
        options={options?.[name]}
        onchoose={(changed) => bench.choose(name, changed)}
      />
    </div>
  {/each}
</div>
