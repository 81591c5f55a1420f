import { instructionsIn, type Program } from '../../sim-core/records/program.ts';
import { disassemble, hex } from '../../sim-core/isa/lookup/disassemble.ts';

/** The text that stands for a program with no source. */
export interface Listing {
  readonly text: string;
  /** The line of each instruction, by its address. */
  readonly lines: ReadonlyMap<number, number>;
}

const MAX_LINES = 100_000;

export function listingOf({ isa, text, symbols }: Program): Listing {
  const labels = new Map([...symbols].map(([name, address]) => [address, name]));
  const labelAt = (address: number): string | undefined => labels.get(address);
  const rows: string[] = [];
  const lines = new Map<number, number>();
  for (const { address, word } of text.flatMap(instructionsIn)) {
    if (rows.length >= MAX_LINES) return { text: `${rows.join('\n')}\n# …`, lines };
    if (labels.has(address)) rows.push(`${labelAt(address)}:`);
    rows.push(`${disassemble(isa, word | 0, address, { labelAt }).padEnd(24)} # ${hex(address)}`);
    lines.set(address, rows.length);
  }
  return { text: rows.join('\n'), lines };
}
