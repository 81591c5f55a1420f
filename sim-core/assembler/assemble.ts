import type { IsaName } from '../isa/instruction.ts';
import { DEFAULT_MACHINE, type Machine } from '../machines/settings.ts';
import { Assembly } from './assembly.ts';
import { detectIsa } from './detect.ts';
import { type Diagnostic, type Report, startOf } from './diagnostics/diagnostic.ts';
import { startingAt, startingUnasked } from './entry.ts';
import type { Program } from '../records/program.ts';
import { Statements } from './statements.ts';
import { type IncludeResolver, Preprocessor } from './syntax/preprocessor.ts';
import type { SourceFile } from './syntax/tokens.ts';

export type { Diagnostic, IncludeResolver, SourceFile };

export interface AssembleOptions {
  /** Told from the source if it is left out. */
  readonly isa?: IsaName;
  /** Gives the memory layout, and whether expansions allow for a delay slot. */
  readonly machine?: Machine;
  /** The label or address at which execution starts, in place of the first instruction. */
  readonly entry?: string;
  /** Without one, `.include` is refused. */
  readonly include?: IncludeResolver;
  /** For a caller that shows no warnings: an unknown directive is an error, where it would be left out. */
  readonly strict?: boolean;
}

export type AssembleResult =
  | { readonly ok: true; readonly program: Program; readonly diagnostics: Diagnostic[] }
  | { readonly ok: false; readonly diagnostics: Diagnostic[] };

/** The file name in the diagnostics of a source that is given as a string. */
export const UNNAMED_FILE = 'program.s';

export function attemptProgram(report: Report, build: () => Program): AssembleResult {
  const program = report.attempt(build);
  const diagnostics = report.diagnostics();
  return program && report.errors === 0 ? { ok: true, program, diagnostics } : { ok: false, diagnostics };
}

function link(assembly: Assembly, file: string, named: string | undefined): Program {
  const { isa, layout, report, sections } = assembly;
  const { text, data } = sections.segments();
  const symbols = assembly.symbols.labels();
  const atBase = text.some(({ address }) => address === layout.text);
  const entry = atBase ? layout.text : (assembly.firstInstruction ?? text[0]?.address ?? layout.text);
  if (report.errors === 0 && text.length === 0) report.warn(startOf(file), { code: 'no-instructions' });
  const program = { isa, entry, text, data, symbols };
  if (report.errors > 0) return program;
  return named === undefined ? startingUnasked(program, assembly, file) : startingAt(program, named, file);
}

/** Assembles one source, or several files that share their `.globl` symbols. It never throws on bad input. */
export function assemble(
  source: string | readonly SourceFile[],
  options: AssembleOptions = {},
): AssembleResult {
  const files = typeof source === 'string' ? [{ name: UNNAMED_FILE, text: source }] : source;
  const assembly = new Assembly(options.isa ?? detectIsa(files), options.machine ?? DEFAULT_MACHINE);
  const { report } = assembly;
  const statements = new Statements(assembly, options.strict ?? false);
  const preprocessor = new Preprocessor(statements, report, options.include);
  for (const file of files) {
    assembly.openFile(file.name);
    preprocessor.read(file);
    statements.endFile();
  }
  assembly.finish();
  return attemptProgram(report, () => link(assembly, files[0]?.name ?? UNNAMED_FILE, options.entry));
}
