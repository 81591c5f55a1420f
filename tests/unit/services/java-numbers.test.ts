import { expect, test } from 'vitest';
import {
  doubleText,
  floatText,
  parseInteger,
  parseReal,
} from '../../../sim-core/state/services/java-numbers.ts';

// prettier-ignore
test.each([
  [0, '0.0'], [-0, '-0.0'], [100, '100.0'], [0.1 + 0.2, '0.30000000000000004'],
  [9999999, '9999999.0'], [1e7, '1.0E7'], [0.001, '0.001'], [-0.00099, '-9.9E-4'],
  [5e-324, '4.9E-324'], [Number.MAX_VALUE, '1.7976931348623157E308'], [-Infinity, '-Infinity'], [NaN, 'NaN'],
])('the double %d prints as %s', (value, text) => {
  expect(doubleText(value)).toBe(text);
});

// prettier-ignore
test.each([
  [0.1, '0.1'], [1 / 3, '0.33333334'], [Math.PI, '3.1415927'], [2 ** 31, '2.14748365E9'],
  [2 ** -149, '1.4E-45'], [3.4028235e38, '3.4028235E38'],
])('the float %d prints as %s', (value, text) => {
  expect(floatText(Math.fround(value))).toBe(text);
});

test('an integer is decimal and fits 32 bits', () => {
  expect(['+7', '-0', '007', '-2147483648'].map(parseInteger)).toEqual([7, 0, 7, -2147483648]);
  expect(['', '2147483648', '0x10', '1.0', '1 2'].map(parseInteger)).toEqual(Array(5).fill(undefined));
});

test("a real number takes Java's decimal spellings", () => {
  expect(['3', '.5', '2.', '-1e3', '1.5f', '-Infinity'].map(parseReal)).toEqual([
    3,
    0.5,
    2,
    -1000,
    1.5,
    -Infinity,
  ]);
  expect(['', '.', '1,5', '0x10', 'inf'].map(parseReal)).toEqual(Array(5).fill(undefined));
});
