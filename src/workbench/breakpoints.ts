import type { Ask } from '../notebook/run/queries.ts';
import type { Breakpoint } from '../notebook/share/work.ts';

/** Where the code of a line starts. A breakpoint on a line with no code stands for the next line that has some. */
export function addressesAt(line: number, lines: ReadonlyMap<number, number>): number[] {
  const next = [...lines.values()].reduce((least, at) => (at >= line && at < least ? at : least), Infinity);
  return [...lines].flatMap(([address, at], i, all) =>
    at === next && all[i - 1]?.[1] !== at ? [address] : [],
  );
}

export function toggled(breakpoints: readonly Breakpoint[], { file, line }: Breakpoint): Breakpoint[] {
  const others = breakpoints.filter((point) => point.file !== file || point.line !== line);
  if (others.length < breakpoints.length) return others;
  return [...others, { file, line }].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}

/** Keeps a file's breakpoints with their lines through an edit. One whose line is deleted goes with it. */
export function afterEdit(
  breakpoints: readonly Breakpoint[],
  file: string,
  before: string,
  after: string,
): Breakpoint[] {
  const [was, is] = [before.split('\n'), after.split('\n')];
  const shorter = Math.min(was.length, is.length);
  let [head, tail] = [0, 0];
  while (head < shorter && was[head] === is[head]) head++;
  while (head + tail < shorter && was.at(-1 - tail) === is.at(-1 - tail)) tail++;
  return breakpoints.flatMap((point) => {
    if (point.file !== file) return [point];
    if (point.line > was.length - tail) return [{ file, line: point.line + is.length - was.length }];
    return point.line <= is.length - tail ? [point] : [];
  });
}

export interface Search {
  readonly ask: Ask;
  readonly addresses: readonly number[];
  /** The bits of an address that count. */
  readonly mask: number;
  readonly from: number;
  readonly way: 1 | -1;
  readonly cycles: number;
  readonly signal: AbortSignal;
}

/** A search looks near the cursor first. No stretch is so long that a worker seems to hang. */
const [MIN_SPAN, MAX_SPAN] = [128, 16_384];

/** The nearest cycle in one direction in which one of the addresses is reached. */
export async function findBreak({
  ask,
  addresses,
  mask,
  from,
  way,
  cycles,
  signal,
}: Search): Promise<number | undefined> {
  let near = from + way;
  for (
    let span = MIN_SPAN;
    near >= 1 && near <= cycles && !signal.aborted;
    span = Math.min(2 * span, MAX_SPAN)
  ) {
    const far = Math.min(Math.max(near + way * (span - 1), 1), cycles);
    const [first, last] = way > 0 ? [near, far] : [far, near];
    const found = await new Promise<number[]>((resolve) =>
      ask('arrivals', [first, last, addresses, mask], resolve),
    );
    if (found.length > 0) return found.at(way > 0 ? 0 : -1);
    near = far + way;
  }
  return undefined;
}
