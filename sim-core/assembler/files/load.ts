import { findSpec } from '../../isa/lookup/decode.ts';
import type { IsaName } from '../../isa/instruction.ts';
import { layoutOf } from '../../machines/memory-map.ts';
import { DEFAULT_MACHINE } from '../../machines/settings.ts';
import { assemble, type AssembleOptions, type AssembleResult, attemptProgram } from '../assemble.ts';
import { refuse, refuseLimit, Report, startOf } from '../diagnostics/diagnostic.ts';
import { startingAt } from '../entry.ts';
import { isElf, readElf } from './elf.ts';
import { looksLikeImage, readImage } from './read-image.ts';
import { decodeText } from './text.ts';
import { LIMITS } from '../diagnostics/limits.ts';
import type { Program, TextSegment } from '../../records/program.ts';
import { Sections } from '../sections.ts';

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export interface LoadOptions extends AssembleOptions {
  /** An image to place at the start of the data segment. */
  readonly data?: NamedBytes;
}

type Content = NamedBytes & { readonly kind: 'source' | 'image' | 'raw' | 'elf'; readonly text: string };

function isBinary(text: string): boolean {
  const sample = text.slice(0, 4096).replace(/\0+$/, '');
  return (sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 4 + sample.length / 16;
}

/** The content decides first, since `.txt`, `.bin` and `.dat` are used for everything. */
function classify(file: NamedBytes, isData: boolean): Content {
  const { name, bytes } = file;
  if (bytes.length > LIMITS.file) refuseLimit(startOf(name), 'file');
  if (isElf(bytes) && !isData) return { ...file, kind: 'elf', text: '' };
  const text = decodeText(bytes);
  if (looksLikeImage(text) && !/\.(?:s|asm)$/i.test(name)) return { ...file, kind: 'image', text };
  if (/\.(?:bin|raw)$/i.test(name)) return { ...file, kind: 'raw', text };
  if (isBinary(text)) refuse(startOf(name), { code: 'bad-image', reason: 'not-a-program' });
  return { ...file, kind: isData || /\.(?:hex|mem|coe)$/i.test(name) ? 'image' : 'source', text };
}

/** Whether `load` would assemble a file. */
export const isSource = (file: NamedBytes): boolean =>
  new Report().attempt(() => classify(file, false))?.kind === 'source';

function placeImage(file: Content, sections: Sections, report: Report): void {
  const { kind, name, bytes } = file;
  if (kind === 'image') return readImage(file, sections, report);
  if (bytes.length === 0) refuse(startOf(name), { code: 'bad-image', reason: 'empty' });
  if (bytes.length % 4 && sections.current === 'text')
    refuse(startOf(name), { code: 'bad-image', reason: 'partial-word' });
  sections.append(bytes, startOf(name));
}

/** The set in which most of the words are instructions. */
function isaOfWords(text: readonly TextSegment[]): IsaName {
  const sample = text.flatMap(({ words }) => [...words.subarray(0, 1000)]).slice(0, 1000);
  const score = (isa: IsaName): number => sample.filter((word) => word && findSpec(isa, word | 0)).length;
  return (['rv32', 'rv64', 'mips32'] as const).reduce((best, isa) => (score(isa) > score(best) ? isa : best));
}

function loadMachineCode(file: Content, options: LoadOptions, report: Report): Program {
  const machine = options.machine ?? DEFAULT_MACHINE;
  const layout = layoutOf(machine.platform, options.isa ?? 'rv32');
  const sections = new Sections(layout);
  const place = startOf(file.name);
  if (file.kind === 'elf') {
    const program = { ...readElf(file.bytes, place, sections), ...sections.segments() };
    if (options.isa && options.isa !== program.isa)
      refuse(place, { code: 'other-isa', isa: options.isa, other: program.isa });
    if (program.isa === 'mips32' && !machine.delaySlot) report.warn(place, { code: 'slots-ignored' });
    return startingAt(program, options.entry ?? `${program.entry}`, file.name);
  }
  placeImage(file, sections, report);
  const { text, data } = sections.segments();
  const misplaced = text.find(({ address }) => address % 4);
  if (misplaced) refuse(place, { code: 'misaligned', address: misplaced.address, multiple: 4 });
  const program = {
    isa: options.isa ?? isaOfWords(text),
    entry: text[0]?.address ?? layout.text,
    text,
    data,
    symbols: new Map(),
  };
  return startingAt(program, options.entry, file.name);
}

function withData(program: Program, file: NamedBytes, options: LoadOptions, report: Report): Program {
  const sections = new Sections(layoutOf((options.machine ?? DEFAULT_MACHINE).platform, program.isa));
  sections.current = 'data';
  placeImage(classify(file, true), sections, report);
  return { ...program, data: [...program.data, ...sections.segments().data] };
}

/** A program from files as they were saved: assembly sources, or one memory image, or one ELF executable. */
export function load(files: readonly NamedBytes[], options: LoadOptions = {}): AssembleResult {
  const report = new Report();
  const contents = files.flatMap((file) => report.attempt(() => classify(file, false)) ?? []);
  const whole = contents.find(({ kind }) => kind !== 'source');
  if (whole && files.length > 1) report.fail(startOf(whole.name), { code: 'bad-image', reason: 'not-alone' });
  if (report.errors > 0) return { ok: false, diagnostics: report.diagnostics() };

  const main = whole
    ? attemptProgram(report, () => loadMachineCode(whole, options, report))
    : assemble(contents, options);
  const { data } = options;
  if (!main.ok || !data) return main;
  const dataReport = new Report();
  const result = attemptProgram(dataReport, () => withData(main.program, data, options, dataReport));
  return { ...result, diagnostics: [...main.diagnostics, ...result.diagnostics] };
}
