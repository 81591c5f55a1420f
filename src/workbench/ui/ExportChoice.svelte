<!-- @component Exports either figure of the open work, starting with the one that is on show. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { type Locale, messages } from '../../locales/index.ts';
  import { stemOf } from '../../ui/download.ts';
  import ExportPanel from '../../views/export/ExportPanel.svelte';
  import Segments from '../../ui/Segments.svelte';
  import { viewsOf } from '../arrangements.ts';
  import type { Bench } from './bench.svelte.ts';

  const { bench, locale }: { bench: Bench; locale: Locale } = $props();
  let figure = $state(
    untrack(
      () => viewsOf(bench.work.views).find((name) => name === 'diagram' || name === 'datapath') ?? 'diagram',
    ),
  );
</script>

<div>
  <Segments
    label={messages('workbench', locale).figure}
    names={messages('figureExport', locale).figures}
    value={figure}
    onchoose={(name) => (figure = name)}
  />
</div>
<ExportPanel
  run={bench.run}
  {locale}
  {figure}
  stem={stemOf(bench.fileNames[0])}
  options={bench.work.options?.[figure] ?? {}}
/>
