<!-- @component A run's program, linked to its cursor and to the instruction that the reader points at. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { Locale } from '../../locales/index.ts';
  import { markOf } from '../../views/diagram/marks.ts';
  import ProgramEditor from '../editor/ProgramEditor.svelte';
  import type { RunStore } from './run-store.svelte.ts';
  import { addressMaskOf, lineFinder, sourceLines } from './source-lines.ts';

  interface Props extends Partial<ComponentProps<typeof ProgramEditor>> {
    run: RunStore;
    locale: Locale;
    /** The line of each instruction, by its address, where the text shown is not the run's one source. */
    lines?: ReadonlyMap<number, number>;
  }
  const { run, lines: given, ...editor }: Props = $props();

  const lines = $derived(run.stale ? new Map<number, number>() : (given ?? sourceLines(run.program)));
  const lineAt = $derived(lineFinder(lines, addressMaskOf(run)));
  const stages = $derived(
    run.record.occupants.flatMap((occupant) => {
      const running = 'instruction' in occupant && occupant.state !== 'squashed';
      const line = running && lineAt(occupant.instruction.address);
      return line ? [{ line, ...markOf(run.record, occupant) }] : [];
    }),
  );
</script>

<ProgramEditor
  source={run.request.source}
  remarks={run.remarks}
  lit={run.pointed === undefined ? undefined : lineAt(run.pointed)}
  onpoint={(line) => run.point([...lines].find(([, at]) => at === line)?.[0])}
  {stages}
  {...editor}
/>
