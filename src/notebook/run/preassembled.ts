// The assembler is a fifth of a chapter's script. So a page carries its examples already assembled, and fetches
// the assembler only when a reader's change needs it.
import type { Program, TextSegment } from '../../../sim-core/records/program.ts';
import type { Machine, SettingName } from '../../../sim-core/machines/settings.ts';
import { modelFor } from '../../../sim-core/run/basic-models.ts';
import { type Locale, messages } from '../../locales/index.ts';
import type { Remark } from '../editor/remark.ts';
import type { assembleSource } from './assemble-source.ts';
import { modelsAtHand } from '../../views/lazy-models.ts';
import type { Assembler, RunRequest } from './prepare.ts';

/** An assembled program as JSON. */
export interface Preassembled extends Pick<Program, 'isa' | 'entry'> {
  readonly text: readonly (Omit<TextSegment, 'words'> & { readonly words: readonly number[] })[];
  /** Zeros at the end of a segment are left out. */
  readonly data: readonly { address: number; length: number; bytes: readonly number[] }[];
  readonly symbols: readonly (readonly [string, number])[];
  readonly remarks: readonly Remark[];
  /** The settings that the assembler looked at. It would do the same on any machine that shares them. */
  readonly settings: Partial<Machine>;
}

/** Throws if the source does not assemble. */
export function preassemble(
  assemble: typeof assembleSource,
  request: RunRequest,
  machine: Machine,
  locale: Locale,
): Preassembled {
  const settings: Record<string, unknown> = {};
  const watched = new Proxy(machine, { get: (_, name: SettingName) => (settings[name] = machine[name]) });
  const { program, remarks } = assemble(request, watched, locale);
  if (!program) throw new Error(remarks.map(({ message }) => message).join('\n'));
  return {
    ...program,
    text: program.text.map((segment) => ({ ...segment, words: [...segment.words] })),
    data: program.data.map(({ address, bytes }) => ({
      address,
      length: bytes.length,
      bytes: [...bytes.subarray(0, bytes.findLastIndex((byte) => byte !== 0) + 1)],
    })),
    symbols: [...program.symbols],
    remarks,
    settings,
  };
}

const programOf = ({ isa, entry, text, data, symbols }: Preassembled): Program => ({
  isa,
  entry,
  text: text.map((segment) => ({
    ...segment,
    words: Uint32Array.from(segment.words),
    origins: segment.origins.map((origin) => origin ?? undefined),
  })),
  data: data.map(({ address, length, bytes }) => ({
    address,
    bytes: Uint8Array.from({ length }, (_, i) => bytes[i] ?? 0),
  })),
  symbols: new Map(symbols),
});

let fetched: typeof assembleSource | undefined;

/** Gives the program that came with the page while that will do. `retry` is called when a fetch has ended. */
export function lazyAssembler(source: string, built: Preassembled, retry: () => void): Assembler {
  let failed = false;
  return (request, machine, locale) => {
    const same = Object.entries(built.settings).every(
      ([name, value]) => machine[name as SettingName] === value,
    );
    const models = modelsAtHand();
    if (same && modelFor(models, machine) && request.source === source && request.isa === built.isa)
      return { program: programOf(built), remarks: built.remarks, models };
    if (fetched) return fetched(request, machine, locale);
    if (failed)
      return { remarks: [{ severity: 'error', message: messages('cell', locale).noAssembler }], models };
    import('./assemble-source.ts')
      .then(
        (module) => (fetched = module.assembleSource),
        () => (failed = true),
      )
      .then(retry);
    return undefined;
  };
}
