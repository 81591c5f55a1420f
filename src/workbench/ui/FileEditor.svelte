<!-- @component One file of the open work, with its breakpoints. A binary file shows its disassembly. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Locale } from '../../locales/index.ts';
  import RunSource from '../../notebook/run/RunSource.svelte';
  import { addressMaskOf, lineFinder } from '../../notebook/run/source-lines.ts';
  import type { Bench } from './bench.svelte.ts';
  import { breakpointGutter } from './gutter.ts';

  const props: { bench: Bench; file: string; locale: Locale } = $props();
  const { bench, file, locale } = untrack(() => ({ ...props }));
  const { run } = bench;
  const readOnly = bench.work.binary !== undefined;

  const breakpoints = $derived(bench.work.breakpoints);
  const lines = $derived(bench.linesOf(file));
  const lineAt = $derived(lineFinder(lines, addressMaskOf(run)));
  const remarks = $derived(
    readOnly || !run.request.source ? [] : run.remarks.filter((remark) => (remark.file ?? file) === file),
  );
  const gutter = breakpointGutter({
    readOnly,
    isMarked: (line) =>
      untrack(() => !!breakpoints?.some((point) => point.file === file && point.line === line)),
    toggle: (line) => bench.toggleBreakpoint({ file, line }),
  });

  $effect(() => {
    void breakpoints;
    gutter.redraw();
  });

  // The newest instruction is kept in sight as the cursor moves, but not while the reader types.
  const cycle = $derived(run.cycle);
  let frame: HTMLElement;
  $effect(() => {
    void cycle;
    untrack(() => {
      const newest = run.record.occupants.find((occupant) => 'instruction' in occupant);
      const line = newest && lineAt(newest.instruction.address);
      if (line && !frame.contains(document.activeElement)) requestAnimationFrame(() => gutter.showLine(line));
    });
  });
</script>

<div bind:this={frame}>
  <RunSource
    {run}
    {locale}
    {lines}
    {remarks}
    source={bench.textOf(file)}
    extension={gutter.extension}
    onedit={readOnly ? undefined : (text) => bench.write(file, text)}
  />
</div>

<style>
  div :global {
    .fs-program {
      --numbers: 1.5rem;
    }
    .fs-program .cm-editor .cm-line {
      padding-inline-end: 0.5rem;
    }
    .cm-gutters {
      cursor: pointer;
    }
    .fs-breakpoints .cm-gutterElement {
      display: grid;
      place-items: center end;
      width: 1rem;
    }
    .fs-breakpoints .cm-gutterElement:is(:hover, .fs-breakpoint)::before {
      content: '';
      width: 0.65rem;
      height: 0.65rem;
      border-radius: 50%;
      background: var(--fs-bad);
    }
    .fs-breakpoints .cm-gutterElement:not(.fs-breakpoint)::before {
      opacity: 0.3;
    }
  }
</style>
