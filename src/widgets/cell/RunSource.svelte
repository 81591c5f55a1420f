<!-- @component A run's program, linked to its cursor and to the instruction that the reader points at. -->
<script lang="ts">
  import type { Locale } from '../../messages/locale.ts';
  import ProgramEditor from '../editor/ProgramEditor.svelte';
  import type { RunStore } from './run-store.svelte.ts';

  interface Props {
    run: RunStore;
    locale: Locale;
    onedit: (source: string) => void;
  }
  const { run, locale, onedit }: Props = $props();

  const words = $derived(
    run.stale
      ? []
      : run.program.text.flatMap(({ address, origins }) =>
          origins.map((origin, i) => ({ address: address + 4 * i, line: origin?.line })),
        ),
  );
  const stages = $derived(
    run.record.occupants.flatMap((occupant) =>
      !run.stale && 'instruction' in occupant && occupant.state !== 'squashed' && occupant.instruction.line
        ? [{ line: occupant.instruction.line, stage: occupant.stage }]
        : [],
    ),
  );
</script>

<ProgramEditor
  source={run.request.source}
  remarks={run.remarks}
  lit={words.find(({ address }) => address === run.pointed)?.line}
  onpoint={(line) => run.point(line && words.find((word) => word.line === line)?.address)}
  {stages}
  {locale}
  {onedit}
/>
