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

/** A terminal, or a program at the other end of a pipe, may have nothing to say yet. */
export function readWaiting(descriptor: number, chunk: Buffer): number {
  for (;;) {
    try {
      return readSync(descriptor, chunk);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

export function* chunksOf(path: string, size: number, isStandardInput = false): Generator<Uint8Array, void> {
  let descriptor = 0;
  try {
    if (!isStandardInput) descriptor = openSync(path, 'r');
    for (;;) {
      const chunk = Buffer.allocUnsafe(size);
      const filled = readWaiting(descriptor, chunk);
      if (filled === 0) return;
      yield chunk.subarray(0, filled);
    }
  } catch (error) {
    throw fileFault(`${path}: cannot be read: ${causeOf(error)}.`);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

/** A path may be a pipe, so a command reads each of its files once. */
export function readBytes(path: string): NamedBytes {
  const chunks: Uint8Array[] = [];
  let total = 0;
  for (const chunk of chunksOf(path, 65536)) {
    chunks.push(chunk);
    total += chunk.length;
    // Stops just past the limit, so that a pipe without end is refused like a file that is too large.
    if (total > LIMITS.file) break;
  }
  return { name: path, bytes: Buffer.concat(chunks) };
}

/** Looks beside the including file, then in the working folder as MARS does. Windows's backslashes work too. */
const include: IncludeResolver = (written, from) => {
  const name = written.replace(/\\+/g, '/');
  for (const path of isAbsolute(name) ? [name] : [join(dirname(from), name), name]) {
    try {
      if (statSync(path).isFile())
        return {
          name: isAbsolute(path) ? path : relative('.', realpathSync(path)),
          text: decodeText(readBytes(path).bytes),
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
