import type { IsaName } from '../../isa/instruction.ts';
import { type ElfReason, type SourceSpan, refuse } from '../diagnostics/diagnostic.ts';
import type { Program } from '../../records/program.ts';
import type { Sections } from '../sections.ts';

const MACHINE = { mips: 8, riscv: 243 };
const TYPE = { relocatable: 1, executable: 2 };
const SEGMENT = { load: 1, dynamic: 2, interpreter: 3, executable: 1 };
const SECTION = { symbols: 2, noBits: 8, allocated: 2, executable: 4 };
const RISCV_COMPRESSED = 1;
const MIPS_COMPRESSED = 0x06000000;
const MAX_NAME_BYTES = 256;

export const isElf = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 4)) === '\x7fELF';

export const isMipsElf = (bytes: Uint8Array): boolean =>
  isElf(bytes) && bytes[18] === MACHINE.mips && bytes[19] === 0;

/** Reads a little-endian file of either class. A field's offsets are given for 32 bits and for 64. */
class ElfFile {
  readonly wide: boolean;
  private readonly bytes: Uint8Array;
  private readonly place: SourceSpan;

  constructor(bytes: Uint8Array, place: SourceSpan) {
    this.bytes = bytes;
    this.place = place;
    this.wide = bytes[4] === 2;
  }

  refuse(reason: ElfReason): never {
    refuse(this.place, { code: 'bad-elf', reason });
  }

  slice(offset: number, size: number): Uint8Array {
    return offset + size <= this.bytes.length
      ? this.bytes.subarray(offset, offset + size)
      : this.refuse('damaged');
  }

  field(size: number, at: number, narrow: number, wide = narrow): number {
    return this.slice(at + (this.wide ? wide : narrow), size).reduceRight(
      (value, byte) => value * 256 + byte,
      0,
    );
  }

  address(at: number, narrow: number, wide = narrow): number {
    return this.field(this.wide ? 8 : 4, at, narrow, wide);
  }

  /** The offset of each entry of a table. */
  table(offset: number, size: number, count: number): number[] {
    if (count > 0) this.slice(offset, size < 16 ? Infinity : size * count);
    return Array.from({ length: count }, (_, i) => offset + i * size);
  }

  name(offset: number): string {
    const bytes = this.bytes.subarray(offset, offset + MAX_NAME_BYTES);
    return new TextDecoder().decode(bytes.subarray(0, Math.max(bytes.indexOf(0), 0)));
  }
}

interface Piece {
  readonly address: number;
  readonly size: number;
  readonly bytes: Uint8Array;
  readonly code: boolean;
}

function isaOf(elf: ElfFile): IsaName {
  if (elf.field(1, 0, 5) === 2) elf.refuse('big-endian');
  const [type, machine, flags] = [elf.field(2, 0, 16), elf.field(2, 0, 18), elf.field(4, 0, 36, 48)];
  const mips = machine === MACHINE.mips && !elf.wide;
  if (!mips && machine !== MACHINE.riscv) elf.refuse('machine');
  if (type !== TYPE.executable) elf.refuse(type === TYPE.relocatable ? 'not-linked' : 'dynamic');
  if (flags & (mips ? MIPS_COMPRESSED : RISCV_COMPRESSED)) elf.refuse('compressed');
  return mips ? 'mips32' : elf.wide ? 'rv64' : 'rv32';
}

const segmentPiece = (elf: ElfFile, at: number): Piece => ({
  address: elf.address(at, 8, 16),
  size: elf.address(at, 20, 40),
  bytes: elf.slice(elf.address(at, 4, 8), elf.address(at, 16, 32)),
  code: (elf.field(4, at, 24, 4) & SEGMENT.executable) !== 0,
});

function sectionPiece(elf: ElfFile, at: number): Piece {
  const size = elf.address(at, 20, 32);
  return {
    address: elf.address(at, 12, 16),
    size,
    bytes:
      elf.field(4, at, 4) === SECTION.noBits ? new Uint8Array() : elf.slice(elf.address(at, 16, 24), size),
    code: (elf.field(4, at, 8) & SECTION.executable) !== 0,
  };
}

/** Labels, functions and objects. Names that start with `$` are the tools' own marks. */
function symbolsOf(elf: ElfFile, headers: readonly number[]): Map<string, number> {
  const symbols = new Map<string, number>();
  const table = headers.find((at) => elf.field(4, at, 4) === SECTION.symbols);
  if (table === undefined) return symbols;
  const names = elf.address(headers[elf.field(4, table, 24, 40)] ?? elf.refuse('damaged'), 16, 24);
  const size = elf.wide ? 24 : 16;
  const count = Math.floor(elf.address(table, 20, 32) / size);
  for (const at of elf.table(elf.address(table, 16, 24), size, count)) {
    const name = elf.name(names + elf.field(4, at, 0));
    const defined = elf.field(2, at, 14, 6) !== 0 && (elf.field(1, at, 12, 4) & 0xf) <= 2;
    if (defined && /^[^$]/.test(name)) symbols.set(name, elf.address(at, 4, 8) >>> 0);
  }
  return symbols;
}

/** Places a statically linked executable. Sections tell code from constants; a stripped file has only segments. */
export function readElf(
  bytes: Uint8Array,
  place: SourceSpan,
  sections: Sections,
): Pick<Program, 'isa' | 'entry' | 'symbols'> {
  const elf = new ElfFile(bytes, place);
  const isa = isaOf(elf);
  const segments = elf.table(elf.address(0, 28, 32), elf.field(2, 0, 42, 54), elf.field(2, 0, 44, 56));
  const headers = elf.table(elf.address(0, 32, 40), elf.field(2, 0, 46, 58), elf.field(2, 0, 48, 60));
  const ofType = (type: number): number[] => segments.filter((at) => elf.field(4, at, 0) === type);
  if (ofType(SEGMENT.dynamic).length + ofType(SEGMENT.interpreter).length > 0) elf.refuse('dynamic');

  const allocated = headers.filter((at) => elf.field(4, at, 8) & SECTION.allocated);
  const pieces =
    allocated.length > 0
      ? allocated.map((at) => sectionPiece(elf, at))
      : ofType(SEGMENT.load).map((at) => segmentPiece(elf, at));
  for (const { address, size, bytes: content, code } of pieces) {
    if (address + size > 2 ** 32 || (code && address % 4)) elf.refuse('address');
    if (content.length > size) elf.refuse('damaged');
    // Memory starts as zeros, so a section with no content needs no space.
    if (content.length === 0) continue;
    sections.current = code ? 'text' : 'data';
    sections.address = address;
    sections.append(content, place);
  }
  return { isa, entry: elf.address(0, 24) >>> 0, symbols: symbolsOf(elf, headers) };
}
