import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

/** The command's source. Node runs it as it is, so these tests need no build. */
export const MAIN = resolve('src/fivestage.ts');

/** Options that make Node run a script before the command. */
export const preloading = (script) => ['--import', `data:text/javascript,${encodeURIComponent(script)}`];

/** A folder that lasts for one test file, and the command run inside it. */
export function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'fivestage-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  return {
    folder,
    write: (name, contents) => (writeFileSync(join(folder, name), contents), name),
    fivestage: (args, input = '', nodeOptions = []) =>
      spawnSync(process.execPath, [...nodeOptions, MAIN, ...args], { cwd: folder, input, encoding: 'utf8' }),
  };
}
