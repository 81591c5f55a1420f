import { describe, expect, test } from 'vitest';
import { execute } from '../isa/execute.ts';

const call = (number, ...args) =>
  [...args.map((value, i) => `li $a${i}, ${value}`), `li $v0, ${number}`, 'syscall'].join('|');
const ecall = (number, ...args) =>
  [...args.map((value, i) => `li a${i}, ${value}`), `li a7, ${number}`, 'ecall'].join('|');
const mips = (calls, setup) => execute('mips32', calls.join('|'), setup);
const riscv = (calls, setup) => execute('rv32', calls.join('|'), setup);

const DATA = 0x10010000;
const SPACE = call(11, 32);
const PRINT_V0 = `move $a0, $v0 | ${call(1)} | ${SPACE}`;

describe('printing', () => {
  test('integers have the formats of MARS', () => {
    expect(mips([1, 36, 34, 35].flatMap((number) => [call(number, -6), SPACE])).output).toBe(
      '-6 4294967290 0xfffffffa 11111111111111111111111111111010 ',
    );
  });

  test('a string is UTF-8, whole or a byte at a time', () => {
    const bytes = [0xe4, 0xbd, 0xa0];
    const calls = [
      `.data | .byte ${bytes}, 33, 0 | .text`,
      call(4, DATA),
      ...bytes.map((byte) => call(11, byte)),
    ];
    expect(mips(calls).output).toBe('你!你');
  });

  test('a byte that is not UTF-8 is Latin-1', () => {
    expect(mips([0xe9, 0x41, 0xb0, 0xe9].map((byte) => call(11, byte))).output).toBe('éA°é');
  });

  test('write takes descriptors 1 and 2, and returns the count', () => {
    const writes = [1, 2, 3].flatMap((descriptor) => [call(15, descriptor, DATA, 2), PRINT_V0]);
    expect(mips(['.data | .ascii "abc" | .text', ...writes]).output).toBe('ab2 ab2 -1 ');
  });

  test('output stops at its limit', () => {
    const { fault, output } = mips([call(15, 1, DATA, 0x7fffffff)]);
    expect([fault?.failure, output.length]).toEqual([{ code: 'output-limit', limit: 8388608 }, 8388608]);
  });
});

describe('reading', () => {
  test('a number is a line, whatever its end and its padding', () => {
    const calls = Array(3).fill(`${call(5)} | ${PRINT_V0}`);
    expect(mips(calls, { input: ' 12 \r\n-3\n+4' }).output).toBe('12 -3 4 ');
  });

  test('floats and doubles come back in the registers of each convention', () => {
    const setup = { input: '0.1\n1e-5\n' };
    const onMips = [call(6), 'mov.s $f12, $f0', call(2), call(7), 'mov.d $f12, $f0', call(3)];
    expect(mips(onMips, setup).output).toBe('0.11.0E-5');
    expect(
      riscv(
        [6, 2, 7, 3].map((number) => ecall(number)),
        setup,
      ).output,
    ).toBe('0.11.0E-5');
  });

  test('RV64 sign-extends what it reads', () => {
    expect(execute('rv64', ecall(5), { input: '-2\n' }).wide('a0')).toBe(0xfffffffffffffffen);
  });

  test.each([
    [8, 'abc\nde\n', 'abc\nde\n'],
    [4, 'abc\nde\n', 'abcde\n'],
    [3, 'abc\nde\n', 'abde'],
    [1, 'abc\nde\n', ''],
    [8, 'abc', 'abc\n\n'],
  ])('two strings of size %d from %j', (size, input, output) => {
    expect(mips(Array(2).fill(`${call(8, DATA, size)} | ${call(4)}`), { input }).output).toBe(output);
  });

  test.each([
    ['alone on their lines', 'a\nb\nc\n', '97 98 99 '],
    ['of a longer line, with its end', 'ab\n', '97 98 10 '],
  ])('characters %s', (_, input, output) => {
    expect(mips(Array(3).fill(`${call(12)} | ${PRINT_V0}`), { input }).output).toBe(output);
  });

  test('a number after a character comes from the next line', () => {
    expect(mips([call(12), call(5), PRINT_V0], { input: 'yes\n5\n' }).output).toBe('5 ');
  });

  test('read gives a line in parts, and then 0', () => {
    const calls = Array(4).fill(`${call(14, 0, DATA, 3)} | ${PRINT_V0}`);
    expect(mips([...calls, call(4, DATA)], { input: 'abcd\ne' }).output).toBe('3 2 1 0 e\nc');
  });

  test('bad input is quoted, and the end of input is named', () => {
    expect(mips([call(5)], { input: 'ten\n' }).fault?.failure).toEqual({
      code: 'bad-input',
      expected: 'integer',
      found: 'ten',
    });
    expect(mips([call(5)]).fault?.failure).toEqual({ code: 'input-ended' });
  });

  test('a line that is still being typed is waited for', () => {
    expect(mips([call(5)], { input: '12', inputOpen: true }).stop).toBe('input');
  });
});

describe('the heap, time and random numbers', () => {
  test('sbrk gives whole words from the start of the heap', () => {
    expect(mips([5, 0, 4].flatMap((size) => [call(9, size), PRINT_V0])).output).toBe(
      '268697600 268697608 268697608 ',
    );
  });

  test('brk moves the end of the heap, and ignores a bad address', () => {
    expect(riscv([ecall(214, 0x10041000), ecall(214, 0)]).word('a0')).toBe(0x10041000);
  });

  test('time counts a thousand instructions, or a sleep of one, as a millisecond', () => {
    const { word } = mips(['li $t0, 1500 | L: addiu $t0, $t0, -1 | bne $t0, $0, L', call(32, 250), call(30)]);
    expect([word('a0'), word('a1')]).toEqual([253, 0]);
  });

  test('a seeded stream gives the numbers of java.util.Random', () => {
    const draws = [call(41, 1), ...[100, 16, 1500000000, 1500000000].map((bound) => call(42, 1, bound))];
    const integers = draws.flatMap((draw) => [draw, call(1), SPACE]);
    const reals = [call(43, 1), 'mov.s $f12, $f0', call(2), SPACE, call(44, 1), 'mov.d $f12, $f0', call(3)];
    expect(mips([call(40, 1, 42), call(41, 0), ...integers, ...reals]).output).toBe(
      '-1170105035 63 10 102948884 662969970 0.9420735 0.27707849007413665',
    );
  });

  test("a stream that is not seeded takes the run's seed", () => {
    expect(riscv([ecall(41, 3)], { seed: 42 }).word('a0')).toBe(-1170105035);
  });

  test('a run that is rewound sees the same input, heap, random numbers and output', () => {
    const pass = [call(5), PRINT_V0, call(9, 4), PRINT_V0, call(41, 0), call(1), call(41, 1), call(1)];
    const input = Array.from({ length: 4000 }, (_, i) => i).join('\n');
    const { run, output, cycles } = mips(
      [call(40, 0, 1), 'li $s0, 4000 | L:', ...pass, 'addiu $s0, $s0, -1 | bne $s0, $0, L'],
      { input },
    );
    expect(output).toContain('3999 268713596 ');
    expect(run.stateAt(cycles - 1).output).toBe(output);
  });
});

describe('ending and refusing', () => {
  test('instructions after an exit have no effect', () => {
    const { stop, exitCode, output, word } = mips([call(17, 3), 'li $t0, 1', call(1, 5)]);
    expect([stop, exitCode, output, word('t0')]).toEqual(['exit', 3, '', 0]);
    expect(riscv([ecall(93, 4)]).exitCode).toBe(4);
    expect(riscv([ecall(10, 4)])).toMatchObject({ stop: 'exit', exitCode: 0 });
  });

  test.each([
    ['mips32', call(13), { code: 'unsupported-service', number: 13, name: 'Open' }],
    ['mips32', call(31), { code: 'unsupported-service', number: 31, name: 'MidiOut' }],
    ['mips32', call(57), { code: 'unsupported-service', number: 57, name: 'MessageDialogFloat' }],
    ['rv32', ecall(1024), { code: 'unsupported-service', number: 1024, name: 'Open' }],
    ['mips32', call(99, 10), { code: 'unknown-service', number: 99, inFirstArgument: false }],
    ['rv32', 'li a0, 1 | li a1, 42 | ecall', { code: 'unknown-service', number: 0, inFirstArgument: true }],
    ['mips32', call(9, -4), { code: 'bad-argument', name: 'Sbrk', value: -4 }],
    ['mips32', call(9, 0x7fffffff), { code: 'bad-argument', name: 'Sbrk', value: 0x7fffffff }],
    ['mips32', call(42, 0, 0), { code: 'bad-argument', name: 'RandIntRange', value: 0 }],
    [
      'mips32',
      `L: addiu $a0, $a0, 1 | ${call(40)} | j L`,
      { code: 'bad-argument', name: 'RandSeed', value: 1025 },
    ],
  ])('%s: %s is refused with its cause', (isa, statements, failure) => {
    expect(execute(isa, statements).fault?.failure).toEqual(failure);
  });
});
