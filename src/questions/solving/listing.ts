import type { Origin } from '../../../sim-core/records/program.ts';
import type { RegisterId } from '../../../sim-core/isa/register-ids.ts';
import { registerName, type RegisterStyle, styleOf } from '../../../sim-core/isa/lookup/registers.ts';
import { codeOf } from '../../../sim-core/run/boot.ts';
import type { Decoded } from '../../../sim-core/state/decoded.ts';
import type { Played } from './play.ts';
import { need } from '../model/problems.ts';
import type { Line } from '../model/task.ts';

const MAX_LINES = 64;

/** A short program, one instruction an entry. */
export interface Listing {
  readonly lines: readonly Line[];
  readonly code: readonly Decoded[];
  readonly origins: readonly (Origin | undefined)[];
  readonly style: RegisterStyle;
  /** A register as the program writes it. */
  nameOf(register: RegisterId): string;
}

export function listingOf({ program, scene }: Played): Listing {
  const text = codeOf(program, scene.machine);
  need(text.size <= MAX_LINES, 'short-listing', 'program');
  const labels = new Map([...program.symbols].reverse().map(([name, address]) => [address, name]));
  const code = Array.from({ length: text.size }, (_, i) => text.byIndex(i));
  const lines = code.map((instruction) => {
    const { address, text: written } = text.info(instruction);
    return { text: written, address, label: labels.get(address) };
  });
  const style = styleOf(lines.map((line) => line.text).join());
  const origins = code.map((instruction) => text.originOf(instruction));
  return { lines, code, origins, style, nameOf: (register) => registerName(program.isa, register, style) };
}

/** Only an instruction that has a line to itself can be moved by editing the source. */
export function needOwnLines({ origins }: Listing, first = 0, count = origins.length): void {
  const isAlone = (origin: Origin | undefined): boolean =>
    origins.filter((other) => other?.line === origin?.line).length === 1;
  need(origins.slice(first, first + count).every(isAlone), 'plain-instructions', 'program');
}

/** The source, with the statements that `edit` gives in place of each instruction. Labels stay where they are. */
export function rewrite(
  source: string,
  { origins }: Listing,
  edit: (index: number, statement: string) => readonly string[] | undefined,
): string {
  const rows: (string | undefined)[] = source.split(/\r\n?|\n/);
  origins.forEach((origin, index) => {
    const statements = origin && edit(index, origin.text);
    if (!origin || !statements) return;
    const label = rows[origin.line - 1]?.slice(0, origin.column - 1) ?? '';
    const row = label + statements.join(`\n${label.replaceAll(/\S/g, ' ')}`);
    rows[origin.line - 1] = row.trim() === '' ? undefined : row;
  });
  return rows.filter((row) => row !== undefined).join('\n');
}
