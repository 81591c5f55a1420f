import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const NOTICES_FILE = 'third-party-notices.txt';

const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
}

const textsAt = (path: string): string[] =>
  statSync(path).isDirectory()
    ? readdirSync(path).flatMap((name) => textsAt(join(path, name)))
    : [readFileSync(path, 'utf8').trim()];

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(
    readFileSync(join(folder, 'package.json'), 'utf8'),
  ) as Manifest;
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice)/i.test(file));
  const heading = `${name} ${version}${license ? ` (${license})` : ''}`;
  return [heading, ...files.flatMap((file) => textsAt(join(folder, file)))].join('\n\n');
}

/** The licences of the packages that these bundled files came from, which ask to travel with their code. */
export function noticesFor(files: Iterable<string>): string {
  const folders = [...files].flatMap((file) => PACKAGE_FOLDER.exec(file.replaceAll('\\', '/'))?.[0] ?? []);
  const packages = [...new Set(folders)].filter((folder) => existsSync(join(folder, 'package.json')));
  return `${[...new Set(packages.map(noticeOf))].sort().join(`\n\n${'-'.repeat(72)}\n\n`)}\n`;
}
