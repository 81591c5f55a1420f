import type { Layout } from '../machines/memory-map.ts';
import { type SourceSpan, refuse, refuseLimit } from './diagnostics/diagnostic.ts';
import { LIMITS } from './diagnostics/limits.ts';
import type { DataSegment, Origin, TextSegment } from '../records/program.ts';

/** `table` holds what compiled code reaches from `$gp`. `discarded` takes debugging sections. */
export type SectionName = 'text' | 'kernelText' | 'data' | 'kernelData' | 'table' | 'discarded';

/** Bytes at consecutive addresses. */
export class Block {
  readonly section: SectionName;
  readonly address: number;
  readonly place: SourceSpan;
  readonly origins: (Origin | undefined)[] = [];
  bytes = new Uint8Array(64);
  length = 0;

  constructor(section: SectionName, address: number, place: SourceSpan) {
    this.section = section;
    this.address = address;
    this.place = place;
  }

  get end(): number {
    return this.address + this.length;
  }

  grow(size: number): void {
    this.length += size;
    if (this.length + 4 <= this.bytes.length) return;
    const bytes = new Uint8Array(Math.max(this.length + 4, this.bytes.length * 2));
    bytes.set(this.bytes);
    this.bytes = bytes;
  }

  /** Stores the low `size` bytes of a 32-bit value, little-endian. */
  put(address: number, size: number, value: number): void {
    for (let i = 0; i < size; i++) this.bytes[address - this.address + i] = value >> (8 * i);
  }
}

export const isText = (section: SectionName): boolean => section === 'text' || section === 'kernelText';

export function wordsOf(bytes: Uint8Array): Uint32Array {
  const words = new Uint32Array(Math.ceil(bytes.length / 4));
  for (let i = 0; i < bytes.length; i++) words[i >> 2] |= bytes[i] << (8 * (i & 3));
  return words;
}

export const bytesOfWords = (words: Uint32Array): Uint8Array =>
  Uint8Array.from({ length: 4 * words.length }, (_, i) => words[i >> 2] >> (8 * (i & 3)));

/** Where the next byte of each section goes, and everything placed so far. */
export class Sections {
  current: SectionName = 'text';
  private readonly layout: Layout;
  private readonly next: Record<SectionName, number>;
  private readonly blocks: Block[] = [];
  private readonly last: Partial<Record<SectionName, Block>> = {};
  private size = 0;

  constructor(layout: Layout) {
    const { text, kernelText, data, kernelData, globalPointer } = layout;
    this.layout = layout;
    this.next = { text, kernelText, data, kernelData, table: globalPointer || layout.extern, discarded: 0 };
  }

  get address(): number {
    return this.next[this.current];
  }

  set address(address: number) {
    this.next[this.current] = address;
  }

  /** Adds zeroed bytes at the section's address, and returns the block that they end. */
  reserve(size: number, place: SourceSpan, section = this.current): Block {
    const address = this.next[section];
    if ((this.size += size) > LIMITS.memory) refuseLimit(place, 'memory');
    if (address + size > 2 ** 32)
      refuse(place, { code: 'out-of-range', value: `${address + size - 1}`, min: 0, max: 2 ** 32 - 1 });
    let block = this.last[section];
    if (block?.end !== address) {
      block = this.last[section] = new Block(section, address, place);
      if (section !== 'discarded') this.blocks.push(block);
    }
    block.grow(size);
    this.next[section] += size;
    return block;
  }

  append(bytes: Uint8Array, place: SourceSpan): void {
    const block = this.reserve(bytes.length, place);
    block.bytes.set(bytes, block.length - bytes.length);
  }

  /** In the order of their addresses. Blocks of text that touch are made one, so that execution runs on. */
  segments(): { text: TextSegment[]; data: DataSegment[] } {
    const filled = this.blocks.filter(({ length }) => length > 0).sort((a, b) => a.address - b.address);
    const text = filled.filter(({ section }) => isText(section));
    const data = filled.filter(({ section }) => !isText(section));
    for (const blocks of this.layout.separateText ? [text, data] : [filled])
      blocks.forEach(({ address, place }, i) => {
        if (i > 0 && address < blocks[i - 1].end) refuse(place, { code: 'overlap', address });
      });

    const joined: Block[] = [];
    for (const block of text) {
      const before = joined.at(-1);
      if (before?.end === block.address && before.section === block.section) {
        const offset = before.length;
        before.grow(block.length);
        before.bytes.set(block.bytes.subarray(0, block.length), offset);
        block.origins.forEach((origin, i) => (before.origins[(offset >> 2) + i] = origin));
      } else joined.push(block);
    }
    return {
      text: joined.map(({ address, bytes, length, origins, section }) => {
        const words = wordsOf(bytes.subarray(0, length));
        return {
          address,
          words,
          origins: Array.from({ length: words.length }, (_, i) => origins[i]),
          kernel: section === 'kernelText',
        };
      }),
      data: data.map(({ address, bytes, length }) => ({ address, bytes: bytes.slice(0, length) })),
    };
  }
}
