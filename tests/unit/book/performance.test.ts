import { describe, expect, test } from 'vitest';
import { calculate } from '../../../src/book/calculation.ts';
import { countOf } from '../../../src/book/count.ts';

const at = 'page.mdx:7';
const calc = (name, more = {}, set = 'mips') =>
  calculate({ at, design: `performance/${name}`, ...more }, set);
const BYPASSES = ['none', 'ex-mem', 'mem-wb', 'full'];

describe("chapter 8's designs", () => {
  test('unbalanced stages give a 400 ps clock and 2.3 times the speed', () => {
    expect(calc('uneven', { find: 'period' })).toBe('400');
    expect(calc('uneven', { over: 'performance/unpipelined', digits: 1 })).toBe('2.3');
  });

  test('the instruction mix has a CPI of 1.195 and takes 47.8 s', () => {
    expect([calc('workload'), calc('workload', { find: 'time' })]).toEqual(['1.195', '47.8']);
  });

  test('each set of bypasses has its CPI and its speed-up', () => {
    expect(BYPASSES.map((name) => calc(name, { digits: 2 }))).toEqual(['1.85', '1.65', '1.35', '1.20']);
    const speedUps = BYPASSES.map((name) => calc(name, { over: 'performance/none', digits: 2 }));
    expect(speedUps).toEqual(['1.00', '1.12', '1.37', '1.42']);
  });

  test('each accuracy has its CPI', () => {
    expect([45, 55, 85].map((share) => calc(`right-${share}`))).toEqual(['1.4125', '1.3375', '1.1125']);
  });

  test('forty stages are slower than ten', () => {
    const times = [10, 20, 40].map((depth) => calc(`depth-${depth}`, { find: 'time', unit: 'ps' }));
    expect(times).toEqual(['217.5', '195', '221.25']);
  });
});

describe.for(['mips', 'riscv'] as const)("chapter 8's programs in %s", (set) => {
  const count = (name, machine, measure = 'cycles') =>
    Number(countOf({ at, program: `performance/${name}`, machine, measure }, set));

  test('twenty instructions with the mix of uses stall as the formula says', () => {
    expect(count('uses', 'bubble', 'instructions')).toBe(20);
    expect(BYPASSES.map((name) => count('uses', `forwarding=${name}`, 'stalls'))).toEqual([17, 13, 7, 4]);
  });

  test('a nop in place of the stall changes no cycle', () => {
    expect([count('sum'), count('sum-padded')]).toEqual([143, 143]);
  });

  test('the early branch pays only once the loop is scheduled', () => {
    expect(count('sum', 'early-branch')).toBe(144);
    expect([count('sum-scheduled'), count('sum-scheduled', 'early-branch')]).toEqual([123, 104]);
  });

  test("a program's time is its cycles on the design's machine times the period", () => {
    expect(calc('forwarding', { program: 'performance/sum', find: 'time', unit: 'ns' }, set)).toBe('45.76');
  });
});

test.for([
  ['unevn', {}, /page.mdx:7: unknown design "unevn"/],
  ['uneven', { find: 'time' }, /page.mdx:7: performance\/uneven: .*instructions/],
  ['uneven', { find: 'speed' }, /page.mdx:7: .*speedup/],
  ['uneven', { program: 'performance/sum' }, /page.mdx:7: .*needs a preset/],
  ['uneven', { digits: 'two' }, /page.mdx:7: digits/],
])('a Calc tag of %s with %o fails at its line', ([name, more, message]) => {
  expect(() => calc(name, more)).toThrow(message);
});
