// Runs the manual's examples as they are written, with the installed command and the files that a reader would have.
import { strToU8, zipSync } from 'fflate';
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { scriptOf } from '../../src/tooling/command.ts';
import { examplesIn, MANUAL } from '../support/manual.ts';
import { installedFrom, serving, SOURCES } from './installation.ts';

const installed = installedFrom(SOURCES['the packed file']);

/** Runs each line in the system's own shell. Those shells differ over comments and over a failure inside a pipe. */
function runLines(script, options) {
  const lines = script.replace(/ +#.*/g, '').split('\n').filter(Boolean);
  const pipe = (input, command) => execSync(command, { ...options, input, encoding: 'utf8' });
  return lines.map((line) => line.split(' | ').reduce(pipe, '')).join('');
}

function readerIn(cwd) {
  const home = cwd === '.' ? {} : { HOME: cwd, USERPROFILE: cwd };
  const options = { cwd, env: { ...installed.env, ...home } };
  return {
    options,
    shell: (script) => runLines(script, options),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    write: (name, contents) => writeFileSync(join(cwd, name), contents),
  };
}
const newReader = () => readerIn(mkdtempSync(join(installed.folder, 'reader-')));

/** The test bench is told its image and its kind of log on the command line, where the manual's has them built in. */
function buildBench({ shell, write }, mips) {
  const bench = readFileSync('tests/conformance/verilog/bench.v', 'utf8')
    .replace('if ($value$plusargs("image=%s", path)) $readmemh(path,', '$readmemh("text.hex",')
    .replace('$test$plusargs("table")', '1');
  write('bench.v', bench);
  const parts = ['decoder.v', 'cpu.v'].map((name) => `"${resolve('tests/conformance/verilog', name)}"`);
  shell(`iverilog -o my-bench -Pbench.MIPS=${Number(mips)} ${parts.join(' ')} bench.v`);
}

/** For each page with commands: what to do with its `sh` examples. */
const COMMANDS = {
  async 'README.md'([start]) {
    const [serve, check] = start.split('\n');
    expect(check).toMatch(/^npm test /);
    const page = await fetch(`${await serving(serve.replace(/ +#.*/, ''), readerIn('.').options)}/en/`);
    expect(await page.text()).toContain('data-cell=');
  },

  'docs/assembly.md'(examples) {
    const { shell, read, write } = newReader();
    write(
      'main.s',
      '.data\nn: .word 21\n.text\n.globl main\nmain: lw $a0, n\nli $v0, 1\nsyscall\nli $v0, 10\nsyscall',
    );
    write('library.s', '.globl twice\ntwice: add $v0, $a0, $a0\njr $ra');
    write('ram.txt', 'v2.0 raw\n2a');
    expect(shell(examples.join(''))).toMatch(/^21\n[^]*memory_initialization_vector[^]*00000015;\n42\n/);
    expect(read('rom.txt')).toMatch(/^v2\.0 raw\n/);
  },

  'docs/command-line.md'(examples) {
    const printed = readerIn('.').shell(examples.join(''));
    // Seven instructions, four cycles to fill, and four uses that each wait three cycles.
    expect(printed).toMatch(/^cycles +23$/m);
    expect(printed).toMatch(/^add \$t2, \$t0, \$t1 +IF +ID +-- +-- +-- +EX/m);
  },

  'docs/lab.md'(examples) {
    const reader = newReader();
    buildBench(reader, false);
    expect(reader.shell(examples.join(''))).toMatch(/matches/);
  },

  'content/en/testing.mdx'([assemble, compare, ...generate]) {
    const reader = newReader();
    reader.write('test.s', 'addiu $t0, $0, 8\nsw $t0, 0($t0)\nlw $t1, 0($t0)\naddu $t2, $t1, $t1');
    buildBench(reader, true);
    expect(reader.shell(`${assemble}vvp my-bench > cpu.log\n${compare}`)).toMatch(/matches/);
    for (const example of generate) {
      const { shell, read } = newReader();
      shell(example);
      expect(read('cpu-tests/test-01.s')).toMatch(/\bbne\b/);
    }
  },

  'docs/questions.md'(examples) {
    expect(readerIn('.').shell(examples.join(''))).toContain('forwarding-count-cycles');
  },

  'docs/quizzes.md'(examples) {
    const { shell, read, write } = newReader();
    shell('fivestage quiz init copy.yaml');
    const [{ version }] = JSON.parse(shell('fivestage quiz verify --json copy.yaml')).files;
    const sample = JSON.parse(readFileSync('tests/samples/submission-1.json', 'utf8'));
    const submission = { ...sample, quiz: { title: '', version }, answers: { 'use-after-load': '7' } };
    write('inbox.zip', zipSync({ 'one.json': strToU8(JSON.stringify(submission)) }));
    shell(examples.join(''));
    expect(read('week3.html')).toContain('My first quiz');
    expect(read('grades.csv')).toMatch(/^pb26001,李明,1,/m);
  },

  async 'docs/teaching.md'([start]) {
    const { shell, options } = newReader();
    shell('fivestage quiz init quiz.yaml');
    expect((await fetch(`${await serving(start.trim(), options)}/en/class/`)).status).toBe(200);
  },
};

const withExamples = (language) => MANUAL.filter((page) => examplesIn(page, language).length > 0);

test.each([...withExamples('sh'), 'content/en/testing.mdx'])('the commands of %s work', async (page) => {
  expect(COMMANDS).toHaveProperty([page]);
  await COMMANDS[page](examplesIn(page, 'sh'));
});

test('the Chinese chapter on testing shows the same commands', () => {
  expect(examplesIn('content/zh-cn/testing.mdx', 'sh')).toEqual(examplesIn('content/en/testing.mdx', 'sh'));
});

test.each(withExamples('js'))('the programs of %s print what their comments say', (page) => {
  for (const example of examplesIn(page, 'js')) {
    const { shell, write } = newReader();
    write('example.mjs', example);
    const promised = [...example.matchAll(/console\.log\(.*\); \/\/ (.*\n)/g)].map(([, line]) => line);
    expect(shell('node example.mjs')).toBe(promised.join(''));
  }
});

test('the examples of writing a chapter build into a page', () => {
  // The copy is inside the checkout, where it finds the build tools.
  const copy = mkdtempSync(resolve('dist/chapter-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const part of ['astro.config.mjs', 'package.json', 'tsconfig.json', 'content', 'sim-core', 'src'])
    cpSync(part, join(copy, part), { recursive: true });
  for (const locale of ['en', 'zh-cn'])
    writeFileSync(
      join(copy, `content/${locale}/forwarding.mdx`),
      examplesIn('docs/writing-a-chapter.md', 'mdx').join('\n'),
    );
  execFileSync(process.execPath, [resolve(scriptOf('astro')), 'build'], {
    cwd: copy,
    env: { ...installed.env, FIVESTAGE_PAGES: 'forwarding', ASTRO_TELEMETRY_DISABLED: '1' },
  });
  const page = readFileSync(join(copy, 'dist/site/en/forwarding/index.html'), 'utf8');
  for (const part of ['With stalls alone', 'data-count', 'data-cell=', 'astro-island'])
    expect(page).toContain(part);
}, 300_000);

test.skipIf(process.platform === 'win32')('a source and a machine may each be a Unix pipe', () => {
  const { options, write } = newReader();
  write('seven.s', '# @registers a0 = 7\nli a7, 1\necall');
  const command = 'cat seven.s | (echo preset: bubble | fivestage run /dev/fd/3 --machine /dev/stdin) 3<&0';
  expect(execSync(command, { ...options, encoding: 'utf8' })).toMatch(/^7\n\ncycles +8\n/);
});
