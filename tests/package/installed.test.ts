// Installs the package outside the checkout, and uses it with the machine's own Node. `npm run build` comes first.
import { globSync, readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { installedFrom, serving, SOURCES } from './installation.ts';

describe.each(Object.entries(SOURCES))('installed from %s', (_, source) => {
  const { folder: cwd, env, run } = installedFrom(source);

  test('no build tool comes with it', () => {
    expect(
      globSync('**/node_modules/*', { cwd }).filter((path) =>
        /astro|svelte|vite|esbuild|typescript|playwright/.test(path),
      ),
    ).toEqual([]);
  });

  test('it has the licences of what is bundled in it, and the file that stops GitHub Pages from hiding scripts', () => {
    const read = (file) => readFileSync(join(cwd, 'node_modules/fivestage/dist', file), 'utf8');
    expect(read('cli/third-party-notices.txt')).toMatch(
      /^commander .*\(MIT\)\n[^]*Permission is hereby granted/m,
    );
    expect(read('site/third-party-notices.txt')).toMatch(/^@codemirror\/view [^]*SIL OPEN FONT LICENSE/m);
    expect(read('site/.nojekyll')).toBe('');
  });

  test('it serves the course', async () => {
    const page = await fetch(`${await serving('fivestage --port 0', { cwd, env })}/zh-cn/forwarding`);
    expect(page.url).toMatch(/forwarding\/$/);
    expect(await page.text()).toContain('前递');
  });

  test('run counts cycles', () => {
    writeFileSync(join(cwd, 'a.s'), 'lw t0, 0(s0)\nadd t1, t0, t0');
    expect(JSON.parse(run('fivestage', 'run', 'a.s', '--json')).cycles).toBe(7);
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

  test('it has only the type files that its own types reach', () => {
    const root = realpathSync(join(cwd, 'node_modules/fivestage'));
    const tsc = resolve('node_modules/typescript/bin/tsc');
    const entry = join(root, 'dist/library/types/src/index.d.ts');
    const reached = run(process.execPath, tsc, '--listFilesOnly', '--noLib', '--module', 'nodenext', entry)
      .trim()
      .split(/\r?\n/)
      .map((file) => relative(root, file));
    expect(globSync('dist/**/*.d.ts', { cwd: root }).sort()).toEqual(reached.sort());
  });

  test('a starter quiz verifies, builds, and can be put to a class', async () => {
    run('fivestage', 'quiz', 'init', 'quiz.yaml');
    expect(run('fivestage', 'quiz', 'verify', 'quiz.yaml')).toContain('verified');
    run('fivestage', 'quiz', 'build', 'quiz.yaml');
    expect(readdirSync(cwd).filter((name) => name.endsWith('.html'))).toHaveLength(1);
    const room = await serving('fivestage class quiz.yaml --data class-data --port 0', { cwd, env });
    expect((await fetch(`${room}/en/`)).status).toBe(200);
    expect(readdirSync(join(cwd, 'class-data'))).not.toEqual([]);
  });
});

describe('installed as for Windows on ARM', () => {
  const {
    folder: cwd,
    env,
    run,
  } = installedFrom((run) => [...['--os', 'win32', '--cpu', 'arm64'], ...SOURCES['the packed file'](run)]);

  test('libsql has no binary, and a class is held with the SQLite of Node 24', async () => {
    expect(globSync('node_modules/@libsql/*', { cwd })).toEqual([]);
    run('fivestage', 'quiz', 'init', 'quiz.yaml');
    const command = `"${process.execPath}" node_modules/fivestage/dist/cli/fivestage.js`;
    const room = await serving(`${command} class quiz.yaml --data class-data --port 0`, { cwd, env });
    expect((await fetch(`${room}/en/`)).status).toBe(200);
  });
});
