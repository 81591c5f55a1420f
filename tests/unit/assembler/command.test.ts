import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';

const MAIN = fileURLToPath(new URL('../../../src/cli/main.ts', import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), 'fivestage-asm-'));
const asm = (...args) => spawnSync(process.execPath, [MAIN, 'asm', ...args], { cwd, encoding: 'utf8' });
afterAll(() => rmSync(cwd, { recursive: true }));

mkdirSync(join(cwd, 'lab'));
writeFileSync(join(cwd, 'lab/five.s'), '.eqv FIVE 5');
writeFileSync(join(cwd, 'lab/main.s'), '.include "five.s"\nli t0, FIVE\n.data\n.word 7');
writeFileSync(join(cwd, 'bad.s'), 'nop\n  j nowhere');

test('asm prints the text, and finds an include beside its file', () => {
  expect(asm('lab/main.s')).toMatchObject({ status: 0, stdout: '00500293\n', stderr: '' });
});

test('asm writes another segment to a file', () => {
  asm('lab/main.s', '--segment', 'data', '--format', 'bin', '--output', 'data.bin');
  expect([...readFileSync(join(cwd, 'data.bin'))]).toEqual([7, 0, 0, 0]);
});

test('an error goes to standard error with its place', () => {
  expect(asm('bad.s')).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^bad\.s:2:5: "nowhere"/),
  });
});

test('asm does not overwrite its source', () => {
  expect(asm('lab/main.s', '--output', './lab/main.s').status).toBe(2);
  expect(readFileSync(join(cwd, 'lab/main.s'), 'utf8')).toContain('FIVE');
});
