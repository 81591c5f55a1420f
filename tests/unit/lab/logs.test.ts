// Logs as they are really written. All are of one program, on a sound CPU.
import { describe, expect, test } from 'vitest';
import { describeLogProblem, describeNote } from '../../../src/lab/describe-report.ts';
import { diffLog } from '../../../src/lab/diff.ts';
import { outcomeOf, referenceOf, reportOf } from '../../support/lab.ts';

const reference = referenceOf(`
  addi $t0, $zero, 16
  addi $t1, $t0, 10
  sw   $t1, 4($t0)
  addi $t2, $zero, -2
`);
/** The PC in IF from 0, then the register write, then the store. */
const CYCLES = [
  [0, 0, 0, 0, 0, 0, 0],
  [4, 0, 0, 0, 0, 0, 0],
  [8, 0, 0, 0, 0, 0, 0],
  [12, 0, 0, 0, 0, 0, 0],
  [16, 1, 8, 16, 0, 0, 0],
  [20, 1, 9, 26, 1, 20, 26],
  [24, 0, 9, 20, 0, 0, 0],
  [28, 1, 10, -2, 0, 0, 0],
];
const WIDTHS = [32, 1, 5, 32, 1, 32, 32];
const NAMES = ['PC', 'RegWrite', 'WriteReg', 'RegData', 'MemWrite', 'MemAddr', 'MemData'];
const hex = (value, i) => (value >>> 0).toString(16).padStart(Math.ceil(WIDTHS[i] / 4), '0');
const binary = (value, i) => (value >>> 0).toString(2).padStart(WIDTHS[i], '0');
const nibbles = (value, i) => binary(value, i).replace(/(?<=.)(?=(.{4})+$)/g, ' ');
const table = (format, between, cycles = CYCLES) =>
  cycles.map((row) => `${row.map(format).join(between)}\n`).join('');
const header = (between) => `${NAMES.join(between)}\n`;
const CSV = header(',') + table(hex, ',');

const LOGS = {
  'CSV in bare hexadecimal': CSV,
  'CSV in signed decimal': header(',') + table(String, ','),
  'hexadecimal with no leading zeros': header(' ') + table((value) => (value >>> 0).toString(16), ' '),
  'a spreadsheet with semicolons, quotes and a title': `My CPU;;;\r\n"${NAMES.join('";"')}"\r\n${table((v) => `"${v}"`, ';')};;;;;;\n`,
  'Verilog literals': header(' ') + table((value, i) => `${WIDTHS[i]}'h${hex(value, i)}`, ' '),
  'a ruled table': `| ${NAMES.join(' | ')} |\n|---|---|\n${table(hex, ' | ').replace(/^.+/gm, '| $& |')}`,
  "ModelSim's transcript": `# Loading work.tb\n${(header('  ') + table(hex, ' ')).replace(/^(?=.)/gm, '# ')}# ** Note: $finish\n`,
  "Logisim's log file": header('\t') + table(nibbles, '\t'),
  "Logisim's log, its tabs turned to spaces": header('    ') + table(nibbles, '    '),
  "Logisim-evolution's log, with a row for each level of the clock":
    `# mode: step granularity: coarse\nclk\t${NAMES.map((name) => `cpu/${name}[31..0]`).join('\t')}\n` +
    CYCLES.flatMap((row) => [1, 0].map((clk) => `${clk}\t${row.map(binary).join('\t')}\t# 5 us\n`)).join(''),
  'a remark after the names': `${NAMES.join(' ')} 第一次仿真\n${table(hex, ' ')}`,
  'key=value lines': table((value, i) => `${NAMES[i]}=${hex(value, i)}`, ', '),
  'several labelled lines a cycle': table((value, i) => `${NAMES[i]}: 0x${hex(value, i)}`, '\n'),
  'a PC that counts words': header(',') + table((value, i) => (i === 0 || i === 5 ? value / 4 : value), ','),
  'a log that begins after the first cycles': header(',') + table(hex, ',', CYCLES.slice(2)),
  'a disassembly after the columns': `${NAMES.join(' ')} instruction\n${table(hex, ' ').replaceAll('\n', ' addi $t0, $t1, 4\n')}`,
};

describe.each(Object.entries(LOGS))('%s', (_, log) => {
  test('matches, with all seven signals', () => {
    const { verdict, mode, assignments } = reportOf(reference, log);
    expect({ verdict, mode }).toEqual({ verdict: 'match', mode: 'cycles' });
    expect(assignments.filter(({ role }) => role !== 'clock')).toHaveLength(7);
  });

  test('differs from another program', () => {
    const other = referenceOf('addi $t0, $zero, 16\naddi $t1, $t0, 11\nsw $t1, 4($t0)\naddi $t2, $zero, -2');
    expect(reportOf(other, log).difference).toMatchObject({
      cycle: 6,
      first: { signal: 'reg_data', expected: 27, logged: 26 },
    });
  });
});

test.each([
  [
    '   35@00003000: $ 8 <= 00000010',
    '   45@00003008: *00000014 <= 0000001a',
    '   45@00003004: $ 9 <= 0000001a',
    '   55@00003010: $ 0 <= 00000000',
    '   65@0000300c: $10 <= fffffffe',
  ],
  ['$t0 = 16', '$t1 = 26', 'mem[20] = 26', '$t2 = -2'],
  [
    'cycle 5: reg[8] <= 0x10',
    'cycle 6: reg[9] <= 0x1a',
    'cycle 6: MEM[0x14] <= 0x1a',
    'cycle 8: reg[10] <= 0xfffffffe',
  ],
  ['pc,rd,value', '00400000,t0,16', '00400004,t1,26', '0040000c,t2,4294967294'],
])('a list of writes matches: %s', (...lines) => {
  expect(reportOf(reference, `${lines.join('\n')}\n`)).toMatchObject({ verdict: 'match', mode: 'writes' });
});

test('writes with their cycles can be compared cycle by cycle', () => {
  const log = (last) =>
    `cycle 15: r8 <= 16\ncycle 16: r9 <= 26\ncycle 16: mem[20] <= 26\ncycle ${last}: r10 <= -2\n`;
  expect(reportOf(reference, log(18), { mode: 'cycles' }).verdict).toBe('match');
  expect(reportOf(reference, log(19), { mode: 'cycles' }).difference).toMatchObject({
    cycle: 8,
    writesAgree: true,
  });
});

describe('a VCD', () => {
  const dump = (declarations, changesOf) =>
    `$date\n  today\n$end\n$version\n  2020.1\n$end\n$timescale\n  1ps\n$end\n$scope module tb $end\n$var reg 1 ! clk $end\n` +
    `$var reg 1 " rst $end\n$scope module dut $end\n${declarations}$upscope $end\n$upscope $end\n$enddefinitions $end\n` +
    `#0\n$dumpvars\n0!\n1"\n$end\n#500\n1!\n` +
    CYCLES.map((row, i) => `${changesOf(row)}#${1000 * i + 1000}\n0!\n0"\n#${1000 * i + 1500}\n1!\n`).join(
      '',
    );
  const buses = dump(
    NAMES.map(
      (name, i) =>
        `$var wire ${WIDTHS[i]} ${'#$%&b(0'[i]} ${name} ${WIDTHS[i] > 1 ? `[${WIDTHS[i] - 1}:0] ` : ''}$end\n`,
    ).join(''),
    (row) => row.map((value, i) => `b${(value >>> 0).toString(2)} ${'#$%&b(0'[i]}\n`).join(''),
  );

  test("in Vivado's layout is sampled just before each rising edge", () => {
    expect(reportOf(reference, buses)).toMatchObject({
      verdict: 'match',
      cycles: 8,
      notes: [{ code: 'reset', count: 1 }, { code: 'addresses' }],
    });
  });

  test('may give a bus a bit at a time', () => {
    const bits = [4, 3, 2, 1, 0];
    const log = dump(bits.map((bit) => `$var wire 1 p${bit} pc [${bit}] $end\n`).join(''), ([pc]) =>
      bits.map((bit) => `${(pc >> bit) & 1}p${bit}\n`).join(''),
    );
    expect(reportOf(reference, log)).toMatchObject({ verdict: 'match', cycles: 8 });
  });

  test('that is cut off anywhere is never called wrong', () => {
    const start = buses.indexOf('#2000');
    const verdicts = Array.from(
      buses.slice(start),
      (_, i) => reportOf(reference, buses.slice(0, start + i)).verdict,
    );
    expect(new Set(verdicts)).toEqual(new Set(['incomplete', 'match']));
  });
});

describe('bad input', () => {
  const notesOf = (log) => reportOf(reference, log).notes.map((note) => describeNote(note, 'en'));

  test('banners, reset cycles and harmless unknown values are passed over and reported', () => {
    const rows = [
      'xxxxxxxx x xx xxxxxxxx x xxxxxxxx xxxxxxxx',
      '00000000 x xx xxxxxxxx z zzzzzzzz xxxxxxxx',
      '00000000 x xx xxxxxxxx 0 xxxxxxxx xxxxxxxx',
    ];
    const log = `VCD info: dumpfile cpu.vcd opened for output.\n${header(' ')}${rows.join('\n')}\n${table(hex, ' ', CYCLES.slice(1))}tb.v:40: $finish called at 95 (1ns)\n`;
    expect(notesOf(log)).toEqual([
      'Skipped 2 lines with no row of values: line 1 "VCD info: dumpfile cpu.vcd opened for output.", line 13 "tb.v:40: $finish called at 95 (1ns)".',
      'Passed over 2 rows of reset before the first fetch.',
      '1 row had unknown values (x or z) where they do no harm, in `reg_write`, `reg_addr`, `reg_data`, `mem_addr`, `mem_data`.',
      "The log's PCs are 0x00400000 below the reference's, which is allowed for.",
    ]);
  });

  test.each([
    'CSV in bare hexadecimal',
    'hexadecimal with no leading zeros',
    "Logisim's log file",
    'key=value lines',
  ])('%s, cut off anywhere, is never called wrong', (name) => {
    const log = LOGS[name];
    const start = log.split('\n').slice(0, 5).join('\n').length;
    const wrong = Array.from(log.slice(start), (_, i) => log.slice(0, start + i)).filter(
      (part) => reportOf(reference, part).verdict === 'different',
    );
    expect(wrong.map((part) => part.split('\n').at(-1))).toEqual([]);
  });

  test('a cut in the middle of a row is reported', () => {
    const report = reportOf(reference, CSV.slice(0, CSV.indexOf('00000014,1,09') + 12));
    expect(report).toMatchObject({ verdict: 'incomplete', cycles: 5 });
    expect(report.notes).toContainEqual({ code: 'cut-off' });
  });

  test.each([
    ['', 'The log has no rows of values.'],
    [
      '\x01\0\x02\x03\x04\x05\x06\x07\x08\x09\x0b\x0c',
      'This is not a text file. Save a waveform as VCD, and a spreadsheet as CSV.',
    ],
    [table(nibbles, '\t'), 'The log has no line of names, so its columns cannot be told apart.'],
    [
      header(' ') + table(hex, ' ').replace(/^(?=.)/gm, '10 '),
      'The log has no line of names, so its columns cannot be told apart.',
    ],
    ['pc,we,addr,data\n0,0,0,0\n', 'The column `we` could be `reg_write` or `mem_write`.'],
    ['PCF,IF_PC\n0,0\n4,4\n', 'Several columns could be `pc_if`: `PCF`, `IF_PC`.'],
    ['foo,bar\n0,0\n', 'No column has the name of a signal that this machine has.'],
    [
      'rst,pc\n1,0\n1,0\n',
      '`rst` holds the CPU in reset in every row. If it is not a reset, leave the role `reset` out.',
    ],
  ])('a log that cannot be read says why: %#', (log, message) => {
    expect(describeLogProblem(outcomeOf(reference, log).problem, 'en')).toBe(message);
  });

  test('columns can be mapped by name or number, or all named in order', () => {
    const bare = table(nibbles, '\t');
    expect(outcomeOf(reference, bare).columns).toHaveLength(7);
    expect(reportOf(reference, bare, { names: NAMES }).verdict).toBe('match');
    expect(
      reportOf(reference, bare, { map: { reg_write: '2', reg_addr: '3', reg_data: '4:bin' } }).verdict,
    ).toBe('match');
    expect(reportOf(reference, CSV, { map: { reg_data: 'memdata' } }).verdict).toBe('different');
    expect(outcomeOf(reference, CSV, { map: { stall: 'hold' } }).problem).toEqual({
      code: 'unknown-column',
      name: 'hold',
    });
  });

  test.each(['utf8', 'utf16le'])('%s reads the same however it is split into chunks', (encoding) => {
    const bytes = Buffer.from(`\ufeff仿真开始\r\n${CSV.replaceAll('\n', '\r\n')}`, encoding);
    for (const size of [1, 7, 64]) {
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, i) =>
        bytes.subarray(i * size, (i + 1) * size),
      );
      expect(diffLog(reference, chunks).report).toEqual(reportOf(reference, bytes));
    }
  });
});
