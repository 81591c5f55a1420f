import { statSync, writeFileSync } from 'node:fs';
import { fileFault, wrongCall } from './failure.ts';
import { causeOf } from './read-program.ts';

/** Writes a command's result, but never over one of its inputs. */
export function save(path: string, bytes: Uint8Array | string, inputs: readonly string[]): void {
  const identity = (file: string): string | undefined => {
    const status = statSync(file, { bigint: true, throwIfNoEntry: false });
    return status?.isFile() ? `${status.dev}:${status.ino}` : undefined;
  };
  try {
    const existing = identity(path);
    if (!existing || !inputs.map(identity).includes(existing)) return writeFileSync(path, bytes);
  } catch (error) {
    throw fileFault(`${path}: cannot be written: ${causeOf(error)}.`);
  }
  throw wrongCall(`--output would overwrite ${path}, which is an input. Choose another name.`);
}
