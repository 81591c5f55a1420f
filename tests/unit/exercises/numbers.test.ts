import { expect, test } from 'vitest';
import { readNumber } from '../../../src/exercises/numbers.ts';

// prettier-ignore
test.for([
  ['13', 13], [' 13 cycles ', 13], ['13 clock cycles.', 13], ['13个周期', 13], ['共 13 个时钟周期。', 13], ['１３', 13], ['0xD', 13], ['0b1101', 13],
  ['6/5', 1.2], ['1,2', 1.2], ['１．２', 1.2], ['1，2', 1.2], ['CPI = 1.2', 1.2], ['1.2x', 1.2], ['1.2倍', 1.2], ['.5', 0.5], ['0,125', 0.125],
  ['1,200', 1200], ['1 200', 1200], ['1,234,567.5', 1234567.5], ['4.78e1', 47.8], ['2 × 10^3', 2000], ['−3', -3], ['0', 0], ['-0', 0],
])('%s is read as %d', ([text, value]) => expect(readNumber(text)?.value).toBe(value));

test.for([
  '',
  'thirteen',
  '13 or 14',
  '1 2',
  '7+4',
  '1/0',
  '1.2.3',
  '1,2,3',
  '13k',
  '13万',
  '1e999',
  'NaN',
  '0x',
])('%s is not a number', (text) => expect(readNumber(text)).toBeUndefined());

test('a comma before three digits is a point where the quantity is small', () =>
  expect(readNumber('1,195', true).value).toBe(1.195));
