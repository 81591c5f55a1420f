///<reference types="svelte" />
;
  import { untrack } from 'svelte';
  import type { Locale } from '../../messages/locale.ts';
  import RunSource from '../../notebook/run/RunSource.svelte';
  import { addressMaskOf, lineFinder } from '../../notebook/run/source-lines.ts';
  import type { Bench } from './bench.svelte.ts';
  import { breakpointGutter } from './gutter.ts';

;type $$ComponentProps =  { bench: Bench; file: string; locale: Locale };function $$render() {


  const props:/*Ωignore_startΩ*/$$ComponentProps/*Ωignore_endΩ*/ = $props();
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
;
async () => {


 { const $$_div0 = svelteHTML.createElement("div", { });frame = $$_div0;
   { const $$_ecruoSnuR1C = __sveltets_2_ensureComponent(RunSource); new $$_ecruoSnuR1C({ target: __sveltets_2_any(), props: {           run,locale,lines,remarks,"source":bench.textOf(file),"extension":gutter.extension,"onedit":readOnly ? undefined : (text) => bench.write(file, text),}});}
 }


};
return { props: {} as any as $$ComponentProps, exports: {}, bindings: __sveltets_$$bindings(''), slots: {}, events: {} }}
/** One file of the open work, with its breakpoints. A binary file shows its disassembly. */
const FileEditor__SvelteComponent_ = __sveltets_2_fn_component($$render());
/*Ωignore_startΩ*/type FileEditor__SvelteComponent_ = ReturnType<typeof FileEditor__SvelteComponent_>;
/*Ωignore_endΩ*/export default FileEditor__SvelteComponent_;