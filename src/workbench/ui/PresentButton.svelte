<!-- @component Shows the open work in the presenter view. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import RunSlide from '../../notebook/presenter/RunSlide.svelte';
  import { addressOf, fragmentOf } from '../../notebook/share/write-link.ts';
  import { viewsOf } from '../arrangements.ts';
  import type { Bench } from './bench.svelte.ts';
  import FileEditor from './FileEditor.svelte';

  const { bench, locale }: { bench: Bench; locale: Locale } = $props();
  let presenting = $state(false);

  function link(): string | undefined {
    const fragment = fragmentOf(bench.snapshot());
    return fragment && addressOf('workbench', locale, fragment);
  }
</script>

<button type="button" class="fs-button quiet" disabled={bench.run.stale} onclick={() => (presenting = true)}>
  {messages('presenter', locale).present}
</button>
{#if presenting}
  <RunSlide
    run={bench.run}
    views={viewsOf(bench.work.views).map((name) => ({ name, options: bench.work.options?.[name] ?? {} }))}
    {locale}
    {link}
    onleave={() => (presenting = false)}
  >
    {#key bench.file}<FileEditor {bench} file={bench.file} {locale} />{/key}
  </RunSlide>
{/if}
