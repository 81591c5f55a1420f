import { hex } from '../../isa/lookup/disassemble.ts';
import type { Layout } from '../../machines/memory-map.ts';
import { LIMITS } from '../diagnostics/limits.ts';
import type { DataSegment, Program } from '../../records/program.ts';
import { bytesOfWords, wordsOf } from '../sections.ts';

export const IMAGE_FORMATS = ['hex', 'readmemh', 'readmemb', 'logisim', 'coe', 'bin'] as const;
export type ImageFormat = (typeof IMAGE_FORMATS)[number];

export const SEGMENT_NAMES = ['text', 'data', 'ktext', 'kdata'] as const;
export type SegmentName = (typeof SEGMENT_NAMES)[number];

/** Content that starts within this many bytes of its segment's start is padded back to it. */
const NEAR = 0x10000;

function piecesOf({ text, data }: Program, segment: SegmentName, layout: Layout): DataSegment[] {
  const kernel = segment.startsWith('k');
  if (segment.endsWith('data')) return data.filter(({ address }) => address >= layout.kernelData === kernel);
  return text
    .filter((piece) => piece.kernel === kernel)
    .map(({ address, words }) => ({ address, bytes: bytesOfWords(words) }));
}

export interface Image {
  readonly address: number;
  /** Whether that is where the segment starts, and so where the image would be loaded. */
  readonly atBase: boolean;
  readonly words: Uint32Array;
}

/** One segment as consecutive words, with zeros in its gaps. Undefined if its parts lie too far apart for that. */
export function segmentWords(program: Program, segment: SegmentName, layout: Layout): Image | undefined {
  const base = { text: layout.text, data: layout.data, ktext: layout.kernelText, kdata: layout.kernelData }[
    segment
  ];
  const pieces = piecesOf(program, segment, layout);
  if (pieces.length === 0) return { address: base, atBase: true, words: new Uint32Array() };
  const lowest = pieces.reduce((least, { address }) => Math.min(least, address), Infinity);
  const end = pieces.reduce((most, { address, bytes }) => Math.max(most, address + bytes.length), 0);
  const address =
    lowest >= base && lowest < base + NEAR && segment !== 'ktext' ? base : lowest - (lowest % 4);
  if (end - address > LIMITS.memory) return undefined;
  const memory = new Uint8Array(end - address);
  for (const piece of pieces) memory.set(piece.bytes, piece.address - address);
  return { address, atBase: address === base, words: wordsOf(memory) };
}

const digits = (word: number): string => hex(word).slice(2);

/** Logisim writes `count*word` for four or more alike, and eight items to a line. */
function logisimLines(words: Uint32Array): string[] {
  const items: string[] = [];
  for (let start = 0, end = 0; start < words.length; start = end) {
    while (words[end] === words[start]) end++;
    if (end - start < 4) end = start + 1;
    items.push(`${end - start > 1 ? `${end - start}*` : ''}${digits(words[start])}`);
  }
  return Array.from({ length: Math.ceil(items.length / 8) }, (_, i) =>
    items.slice(8 * i, 8 * i + 8).join(' '),
  );
}

function linesOf(words: Uint32Array, format: Exclude<ImageFormat, 'bin'>): string[] {
  switch (format) {
    case 'hex':
    case 'readmemh':
      return Array.from(words, digits);
    case 'readmemb':
      return Array.from(words, (word) => word.toString(2).padStart(32, '0'));
    case 'logisim':
      return ['v2.0 raw', ...logisimLines(words)];
    case 'coe':
      return [
        'memory_initialization_radix=16;',
        'memory_initialization_vector=',
        `${Array.from(words, digits).join(',\n') || digits(0)};`,
      ];
  }
}

/** The bytes of an image file. Raw binary is little-endian. */
export function writeImage(words: Uint32Array, format: ImageFormat): Uint8Array {
  if (format === 'bin') return bytesOfWords(words);
  return new TextEncoder().encode(
    linesOf(words, format)
      .map((line) => `${line}\n`)
      .join(''),
  );
}
