import { closeSync, openSync, readSync, realpathSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import type { AssembleResult, Diagnostic, IncludeResolver } from '../../sim-core/assembler/assemble.ts';
import { decodeText } from '../../sim-core/assembler/files/text.ts';
import { LIMITS } from '../../sim-core/assembler/diagnostics/limits.ts';
import { load, type LoadOptions, type NamedBytes } from '../../sim-core/assembler/files/load.ts';
import type { Program } from '../../sim-core/records/program.ts';
import { describeDiagnostic } from '../locales/describe/diagnostic.ts';
import { fileFault } from './failure.ts';

export type ProgramOptions = Omit<LoadOptions, 'include'>;

const CAUSES: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EEXIST: 'a file has that name',
  ENOTDIR: 'a part of the path is not a folder',
  EROFS: 'the disk is read-only',
  EACCES: 'permission is denied',
};

/** Why the system refused to read or write a file. */
export function causeOf(error: unknown): string {
  const { code, message } = error as NodeJS.ErrnoException;
  return CAUSES[code ?? ''] ?? message;
}

/** Stops just past the limit, so that a pipe without end is refused like a file that is too large. */
function readCapped(path: string): Uint8Array {
  const descriptor = openSync(path, 'r');
  try {
    const chunks: Buffer[] = [];
    for (let total = 0; total <= LIMITS.file;) {
      const chunk = Buffer.allocUnsafe(65536);
      const size = readSync(descriptor, chunk);
      if (size === 0) break;
      chunks.push(chunk.subarray(0, size));
      total += size;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(descriptor);
  }
}

/** A path may be a pipe, so a command reads each of its files once. */
export function readBytes(path: string): NamedBytes {
  try {
    return { name: path, bytes: readCapped(path) };
  } catch (error) {
    throw fileFault(`${path}: cannot be read: ${causeOf(error)}.`);
  }
}

/** Looks beside the including file, then in the working folder as MARS does. Windows's backslashes work too. */
const include: IncludeResolver = (written, from) => {
  const name = written.replace(/\\+/g, '/');
  for (const path of isAbsolute(name) ? [name] : [join(dirname(from), name), name]) {
    try {
      if (statSync(path).isFile())
        return {
          name: isAbsolute(path) ? path : relative('.', realpathSync(path)),
          text: decodeText(readCapped(path)),
        };
    } catch {
      // The assembler reports a file that is in neither place.
    }
  }
  return undefined;
};

function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, severity } = diagnostic;
  return `${file}:${line}:${column}: ${severity === 'warning' ? 'warning: ' : ''}${describeDiagnostic(diagnostic, 'en')}`;
}

export const loadFiles = (files: readonly NamedBytes[], options: ProgramOptions): AssembleResult =>
  load(files, { ...options, include });

/** The program in the files. Warnings go to standard error, and errors are thrown together as one failure. */
export function programIn(files: readonly NamedBytes[], options: ProgramOptions): Program {
  const result = loadFiles(files, options);
  const lines = result.diagnostics.map(formatDiagnostic).join('\n');
  if (!result.ok) throw fileFault(lines);
  if (lines) process.stderr.write(`${lines}\n`);
  return result.program;
}
