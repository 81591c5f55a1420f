import type { Program } from '../../../sim-core/records/program.ts';
import { layoutOf } from '../../../sim-core/machines/memory-map.ts';
import type { Machine } from '../../../sim-core/machines/settings.ts';
import type { Setup } from '../../../sim-core/records/setup.ts';
import type { CycleRecord } from '../../../sim-core/records/record.ts';

const TOP = 2 ** 32;
const STACK_REACH = 0x100000;

/** A label, or an address in decimal or after `0x`, with an optional offset: `list+8`. */
export function readAddress(text: string, { symbols }: Pick<Program, 'symbols'>): number | undefined {
  const terms = text
    .normalize('NFKC')
    .split('+')
    .map((term) => term.trim());
  const values = terms.map(
    (term) => symbols.get(term) ?? (/^(0x[\da-f]+|\d+)$/i.test(term) ? Number(term) : NaN),
  );
  const address = values.reduce((sum, value) => sum + value);
  return address < TOP ? address : undefined;
}

/** The aligned start of `count` words from `address`, kept within the address space. */
export const pageFrom = (address: number, count: number): number =>
  Math.max(0, Math.min(address - (address % 4), TOP - 4 * count));

/** The labels of data. Where text and data are separate memories, one address may have a label of each. */
export function dataLabels(program: Program, machine: Machine): Map<number, string> {
  const { separateText } = layoutOf(machine.platform, program.isa);
  const inData = (at: number): boolean =>
    program.data.some(({ address, bytes }) => at >= address && at < address + bytes.length);
  const labels = new Map<number, string>();
  for (const [name, address] of program.symbols) {
    const word = address - (address % 4);
    if (labels.has(word) || (separateText && !inData(address))) continue;
    labels.set(word, address === word ? name : `${name}−${address - word}`);
  }
  return labels;
}

/** Where a program's data begins, and how many words of it there are, as far as these records tell. */
export function dataExtent(
  program: Program,
  machine: Machine,
  setup: Setup,
  records: readonly CycleRecord[],
): { start: number; words: number } {
  const { data, stackPointer } = layoutOf(machine.platform, program.isa);
  const given = Object.entries(setup.memory ?? {}).flatMap(([place, values]) => {
    const start = readAddress(place, program);
    return start === undefined ? [] : [start, start + 4 * [values].flat().length - 1];
  });
  const declared = program.data
    .filter(({ bytes }) => bytes.length > 0)
    .flatMap(({ address, bytes }) => [address, address + bytes.length - 1]);
  const stored = records
    .flatMap(({ memoryWrites }) => memoryWrites.map(({ address }) => address))
    .filter((address) => address > stackPointer || address < stackPointer - STACK_REACH);
  const known = [...declared, ...given].length > 0 ? [...declared, ...given] : stored;
  const start = pageFrom(known.length > 0 ? known.reduce((a, b) => Math.min(a, b)) : data, 1);
  const near = [...known, ...stored].filter((address) => address < start + 1024);
  return { start, words: ((near.reduce((a, b) => Math.max(a, b), start) - start) >> 2) + 1 };
}
