import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const env = (): NodeJS.ProcessEnv => ({ ...process.env, ASTRO_TELEMETRY_DISABLED: '1' });

/** Runs a program on this terminal, and says whether it succeeded. */
export const succeeds = (program: string, ...args: readonly string[]): boolean =>
  spawnSync(program, args, { stdio: 'inherit', env: env() }).status === 0;

/** The script behind a package's command. Running it with this Node needs no shell on any system. */
export function scriptOf(name: string): string {
  const manifest = join('node_modules', name, 'package.json');
  const { bin } = JSON.parse(readFileSync(manifest, 'utf8')) as { bin: string | Record<string, string> };
  return join(dirname(manifest), typeof bin === 'string' ? bin : Object.values(bin)[0]);
}

/** Runs an installed package's command, and ends this process if it fails. */
export function runTool(name: string, ...args: readonly string[]): void {
  if (!succeeds(process.execPath, scriptOf(name), ...args)) process.exit(1);
}
