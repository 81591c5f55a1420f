// Installs the packed file outside the checkout, and uses it with the machine's own Node. `npm run build` comes first.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';

const cwd = mkdtempSync(join(tmpdir(), 'fivestage-package-'));
const PATH = process.env.PATH.split(delimiter)
  .filter((folder) => !folder.includes('node_modules'))
  .join(delimiter);
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/i.test(name),
    ),
  ),
  PATH,
};
const run = (program, ...args) => execFileSync(program, args, { cwd, env, encoding: 'utf8' });
const COMMAND = join(cwd, 'node_modules/.bin/fivestage');

/** Starts a server of the command, and gives the first address on this machine that it prints. */
async function serving(...args) {
  const server = spawn(COMMAND, [...args, '--port', '0'], { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  onTestFinished(async () => void (server.kill() && (await once(server, 'exit'))));
  let printed = '';
  for await (const chunk of server.stdout.iterator({ destroyOnReturn: false })) {
    const address = /http:\/\/(127\.0\.0\.1|localhost):\d+/.exec((printed += chunk));
    if (address) return address[0];
  }
  throw new Error(`The server ended after printing: ${printed}`);
}

beforeAll(() => {
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  run('npm', 'pack', resolve('.'), '--ignore-scripts', '--silent');
  run(
    'npm',
    'install',
    '--no-audit',
    '--no-fund',
    `./${readdirSync(cwd).find((name) => name.endsWith('.tgz'))}`,
  );
}, 300_000);
afterAll(() => rmSync(cwd, { recursive: true }));

test('no build tool comes with it', () => {
  expect(
    readdirSync(join(cwd, 'node_modules')).filter((name) =>
      /astro|svelte|vite|esbuild|typescript|playwright/.test(name),
    ),
  ).toEqual([]);
});

test('it serves the course', async () => {
  const page = await fetch(`${await serving()}/zh-cn/forwarding`);
  expect(page.url).toMatch(/forwarding\/$/);
  expect(await page.text()).toContain('前递');
});

test('run counts cycles', () => {
  writeFileSync(join(cwd, 'a.s'), 'lw t0, 0(s0)\nadd t1, t0, t0');
  expect(JSON.parse(run(COMMAND, 'run', 'a.s', '--json')).cycles).toBe(7);
});

test('the library imports, and its types catch a wrong setting', () => {
  const use = (forwarding) => `import { assemble, simulate } from 'fivestage';
    console.log(simulate(assemble('lw t0, 0(s0)\\nadd t1, t0, t0'), { machine: { forwarding: '${forwarding}' } }).cycles);`;
  writeFileSync(join(cwd, 'use.js'), use('none'));
  expect(run('node', 'use.js')).toBe('8\n');

  writeFileSync(join(cwd, 'right.ts'), use('none'));
  writeFileSync(join(cwd, 'wrong.ts'), use('some'));
  const check = (file) =>
    run(
      process.execPath,
      resolve('node_modules/typescript/bin/tsc'),
      '--noEmit',
      '--strict',
      '--module',
      'nodenext',
      file,
    );
  expect(check('right.ts')).toBe('');
  expect(() => check('wrong.ts')).toThrow(
    expect.objectContaining({ stdout: expect.stringContaining('"some"') }),
  );
});

test('a starter quiz verifies, builds, and can be put to a class', async () => {
  run(COMMAND, 'quiz', 'init', 'quiz.yaml');
  expect(run(COMMAND, 'quiz', 'verify', 'quiz.yaml')).toContain('verified');
  run(COMMAND, 'quiz', 'build', 'quiz.yaml');
  expect(readdirSync(cwd).filter((name) => name.endsWith('.html'))).toHaveLength(1);
  const room = await serving('class', 'quiz.yaml', '--data', 'class-data');
  expect((await fetch(`${room}/en/`)).status).toBe(200);
  expect(readdirSync(join(cwd, 'class-data'))).not.toEqual([]);
});
