import crossSpawn from 'cross-spawn';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, onTestFinished } from 'vitest';

const WINDOWS = process.platform === 'win32';

/** The environment without what `npm run` adds, so that `node` is the machine's own and not the checkout's. */
const outside = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(path$|init_cwd|vitest|node_env|npm_(package|lifecycle|config_(local_)?prefix))/i.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

const GIT_URL = `git+${pathToFileURL('.')}`;

/** What `npm install` is given. The packed file holds the last build, and the URL gives the last commit. */
export const SOURCES = {
  'the packed file': (run) => [
    `./${run('npm', 'pack', resolve('.'), '--ignore-scripts', '--silent').trim()}`,
  ],
  'a git URL': () => [GIT_URL],
  'a git URL, globally': (_, prefix) => ['--global', '--prefix', prefix, GIT_URL],
};

/** A folder outside the checkout, with the package in its `node_modules` and the command on the path. */
export function installedFrom(source) {
  const prefix = mkdtempSync(join(tmpdir(), 'fivestage-package-'));
  // This is where a global install puts `node_modules`.
  const folder = join(prefix, WINDOWS ? '' : 'lib');
  const commands = [join(folder, 'node_modules/.bin'), join(prefix, WINDOWS ? '' : 'bin')];
  const env = { ...outside, PATH: [...commands, outside.PATH].join(delimiter) };
  // On Windows `npm` and `fivestage` are batch files, which Node will not start by itself.
  const run = (program, ...args) => {
    const { status, stdout, stderr, error } = crossSpawn.sync(program, args, {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
    if (status === 0) return stdout;
    throw Object.assign(error ?? new Error(`${program} failed: ${stderr}`), { stdout });
  };
  beforeAll(() => {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    run('npm', 'install', '--no-audit', '--no-fund', ...source(run, prefix));
  }, 900_000);
  afterAll(() => rmSync(prefix, { recursive: true }));
  return { folder, env, run };
}

/** Starts a server for the length of a test, and gives the first address on this machine that it prints. */
export async function serving(command, options) {
  const server = spawn(command, {
    ...options,
    shell: true,
    detached: !WINDOWS,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(server, 'close');
  onTestFinished(async () => {
    if (server.exitCode === null) {
      if (WINDOWS) spawnSync('taskkill', ['/pid', `${server.pid}`, '/t', '/f']);
      else process.kill(-server.pid);
    }
    server.stdout.resume();
    await closed;
  });
  let printed = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    const address = /http:\/\/(127\.0\.0\.1|localhost):\d+/.exec((printed += chunk));
    if (address) return address[0];
  }
  throw new Error(`The server ended after printing: ${printed}`);
}
