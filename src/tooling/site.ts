import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runTool } from './command.ts';

export const SITE = process.env.FIVESTAGE_OUT ?? 'dist/site';
const STAMP = `${SITE}.stamp`;

function fingerprint(): string {
  const sources = ['src', 'content', 'sim-core']
    .flatMap((folder) => readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const hash = createHash('sha256').update(` ${process.env.FIVESTAGE_PAGES}`);
  for (const file of ['astro.config.mjs', 'package-lock.json', ...sources.sort()])
    hash.update(file).update(readFileSync(file));
  return hash.digest('hex');
}

export function buildSite(): void {
  const built = fingerprint();
  rmSync(STAMP, { force: true });
  runTool('astro', 'build');
  writeFileSync(STAMP, built);
}

export function buildSiteIfStale(): void {
  const fresh = existsSync(SITE) && existsSync(STAMP) && readFileSync(STAMP, 'utf8') === fingerprint();
  if (!fresh) buildSite();
}
