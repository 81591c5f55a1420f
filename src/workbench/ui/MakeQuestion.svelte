<!-- @component Takes the workbench's program, machine and setup to the author's desk, as a new question. -->
<script lang="ts">
  import { type Locale, messages } from '../../locales/index.ts';
  import { addressOf, fragmentOf } from '../../notebook/share/write-link.ts';
  import type { Bench } from './bench.svelte.ts';

  const { bench, locale }: { bench: Bench; locale: Locale } = $props();
  const text = $derived(messages('desk', locale));
  const { files, data, entry } = $derived(bench.work);
  const fits = $derived(files.length === 1 && !data && !entry);

  function go(): void {
    const { isa, machine, setup } = bench.work;
    location.href = addressOf('desk', locale, fragmentOf({ files, isa, machine, setup }) ?? 'v1.');
  }
</script>

<button
  type="button"
  class="fs-button quiet"
  disabled={!fits || bench.run.stale}
  title={fits ? undefined : text.oneFile}
  onclick={go}
>
  {text.makeQuestion}
</button>
