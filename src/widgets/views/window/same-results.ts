import type { Program } from '../../../../sim-core/assembler/program.ts';
import { HIGH_BASE, highCell } from '../../../../sim-core/isa/cells.ts';
import { decode, destsOf } from '../../../../sim-core/isa/decode.ts';
import type { Machine } from '../../../../sim-core/machine/settings.ts';
import type { Setup } from '../../../../sim-core/run/description.ts';
import { type Run, startRun } from '../../../../sim-core/run/run.ts';

interface Version {
  readonly program: Program;
  readonly setup: Setup;
  readonly machine: Machine;
}

export type Mismatch =
  | { readonly kind: 'ending' }
  | { readonly kind: 'register'; readonly cell: number }
  | { readonly kind: 'word'; readonly address: number };

const MOST_CYCLES = 200_000;
const PAGE_WORDS = 1024;

function finished({ program, setup, machine }: Version): Run | undefined {
  const started = startRun(program, { ...setup, machine, maxCycles: MOST_CYCLES }, { checkpoints: false });
  return started.ok && started.run.advance(Infinity) ? started.run : undefined;
}

/** The first way in which a rewritten program ends otherwise. Registers that the original never writes are its to use. */
export function mismatchOf(original: Version, rewritten: Version): Mismatch | undefined {
  const [a, b] = [finished(original), finished(rewritten)];
  if (!a || !b || a.result().stop !== b.result().stop || a.result().stop === 'limit' || a.output !== b.output)
    return { kind: 'ending' };
  const [first, second] = [a.stateAt(a.cycle), b.stateAt(b.cycle)];
  for (const page of new Set([...first.pages, ...second.pages])) {
    const words = b.wordsAt(b.cycle, page, PAGE_WORDS);
    const at = a.wordsAt(a.cycle, page, PAGE_WORDS).findIndex((word, i) => word !== words[i]);
    if (at >= 0) return { kind: 'word', address: page + 4 * at };
  }
  const { isa, text } = original.program;
  const written = text.flatMap(({ words }) =>
    [...words].flatMap((word) => decode(isa, word, 0) ?? []).flatMap(destsOf),
  );
  const cell = written.find(
    (one) => one < HIGH_BASE && [one, highCell(one)].some((half) => first.cells[half] !== second.cells[half]),
  );
  return cell === undefined ? undefined : { kind: 'register', cell };
}
