import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { publicNames } from './public-names.ts';

test('every export, option, key, setting, route and anchor that was released is still there', () => {
  const released = readFileSync('tests/samples/released-names.txt', 'utf8').trim().split('\n');
  const now = new Set(publicNames());
  expect(released.filter((name) => !now.has(name))).toEqual([]);
});
