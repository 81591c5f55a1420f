import { createRequire } from 'node:module';
import { fileFault } from '../../cli/failure.ts';

export type Value = string | number | null;

/** As much of SQLite as a class uses, which both drivers offer alike. */
export interface Connection {
  exec(sql: string): void;
  prepare(sql: string): {
    run(...values: Value[]): unknown;
    all(...values: Value[]): Record<string, Value>[];
  };
  close(): void;
}

export type Driver = new (path: string) => Connection;

const require = createRequire(import.meta.url);

/** In order of preference. `libsql` has no binary for Windows on ARM, and Node has no SQLite before 22.13. */
export const DRIVERS = {
  libsql: (): Driver => require('libsql'),
  'node:sqlite': (): Driver => require('node:sqlite').DatabaseSync,
};

export function firstDriver(): Driver {
  for (const load of Object.values(DRIVERS))
    try {
      return load();
    } catch {
      // This computer lacks it.
    }
  throw fileFault(
    `fivestage: a class needs SQLite. Node ${process.versions.node} has none, and the package libsql is not installed ` +
      `or has no binary for ${process.platform} on ${process.arch}. Install Node 22.13 or later, and start the class again.`,
  );
}
