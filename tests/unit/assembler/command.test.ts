import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { workspace } from '../../support/command.ts';

const { folder, write, fivestage } = workspace();
const asm = (...args) => fivestage(['asm', ...args]);

mkdirSync(join(folder, 'lab'));
write('lab/five.s', '.eqv FIVE 5');
write('lab/main.s', '.include "five.s"\nli t0, FIVE\n.data\n.word 7');
write('bad.s', 'nop\n  j nowhere');

test('asm prints the text, and finds an include beside its file', () => {
  expect(asm('lab/main.s')).toMatchObject({ status: 0, stdout: '00500293\n', stderr: '' });
});

test('asm writes another segment to a file', () => {
  asm('lab/main.s', '--segment', 'data', '--format', 'bin', '--output', 'data.bin');
  expect([...readFileSync(join(folder, 'data.bin'))]).toEqual([7, 0, 0, 0]);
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
  expect(readFileSync(join(folder, 'lab/main.s'), 'utf8')).toContain('FIVE');
});
