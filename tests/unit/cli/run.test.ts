import { expect, test } from 'vitest';
import { workspace } from '../../support/command.ts';
import { tinyElf } from '../../support/elf.ts';

const { write, fivestage } = workspace();
const loadUse = write('load-use.s', '# @memory 64 = 21\nlw $t0, 0($s0)\nadd $t1, $t0, $t0\n');
const json = (...args) => JSON.parse(fivestage(['run', ...args, '--json']).stdout);

test('--json prints one object with the totals, the machine and the registers', () => {
  const report = json(loadUse, '--register', 's0=64');
  expect(report).toMatchObject({
    isa: 'mips32',
    machine: { pipeline: 'five-stage', forwarding: 'full' },
    stop: 'end',
    exitCode: 0,
    output: '',
    cycles: 7,
    instructions: 2,
    cpi: 3.5,
    lost: { data: 1, control: 0, structural: 0, exception: 0 },
    branches: { total: 0, taken: 0, mispredicted: 0 },
    jumps: 0,
  });
  expect([report.registers.length, report.registers[9]]).toEqual([32, '0x0000002a']);
});

test('a machine is a file with settings on top', () => {
  const machine = write('machine.yaml', '\ufeffpreset: bubble\r\n');
  expect(json(loadUse, '--machine', machine, '--set', 'registerFile=read-first').cycles).toBe(9);
});

test('a machine file that is not YAML is refused at its line', () => {
  const { status, stderr } = fivestage([
    'run',
    loadUse,
    '--machine',
    write('bad.yaml', 'preset: bubble\nmemory: a: b\n'),
  ]);
  expect([status, stderr.slice(0, 11)]).toEqual([1, 'bad.yaml:2:']);
});

test('the text diagram comes before the totals, and another format comes alone', () => {
  expect(fivestage(['run', loadUse, '--diagram', 'text']).stdout).toMatch(
    /add \$t1, \$t0, \$t0 +IF +ID +-- +EX +MEM +WB\n\ncycles +7\n/,
  );
  expect(fivestage(['run', loadUse, '--diagram', 'csv', '--cycles', '3-4']).stdout).toBe(
    ',3,4\r\n"lw $t0, 0($s0)",EX,MEM\r\n"add $t1, $t0, $t0",ID,stall\r\n',
  );
});

test('the program reads standard input, and its own exit code is no fault', () => {
  const echo = write('echo.s', 'li a7, 5\necall\nli a7, 1\necall\nli a7, 93\necall');
  expect(fivestage(['run', echo, '--quiet'], '42\n')).toMatchObject({ status: 0, stdout: '42', stderr: '' });
});

test('an interrupt can be raised', () => {
  const waiting = write('wait.s', 'w: j w\ninterrupt2: li $a0, 5\nsyscall\neret');
  expect(json(waiting, '--set', 'platform=lab', '--interrupt', '9:2')).toMatchObject({
    stop: 'idle',
    interrupts: 1,
    devices: { display: 5 },
  });
});

test('a MIPS executable gets a delay slot, unless the call says otherwise', () => {
  const MIPS = 8;
  const file = write('mips.elf', tinyElf().with(18, MIPS).fill(0, 84));
  expect(
    [json(file), json(file, '--set', 'delaySlot=false')].map(({ machine }) => machine.delaySlot),
  ).toEqual([true, false]);
});

test('all assembly errors are reported together, with their places', () => {
  const { status, stdout, stderr } = fivestage(['run', write('bad.s', 'ad $t0, $t1, $t2\nj nowhere\n')]);
  expect([status, stdout, stderr.match(/^bad\.s:\d+:\d+:/gm)]).toEqual([1, '', ['bad.s:1:1:', 'bad.s:2:3:']]);
});

test.each([
  ['an endless program', 'top: addi t0, t0, 1\nj top', 'limit', /^p\.s: .*limit of 500 cycles/],
  [
    'an exception with no handler',
    'nop\n  lw t0, 2(x0)',
    'exception',
    /^p\.s:2:3: .*misaligned address 0x00000002.*line 2/,
  ],
])('%s gives its results, a message and status 1', (_, source, stop, message) => {
  const { status, stdout, stderr } = fivestage([
    'run',
    write('p.s', source),
    '--max-cycles',
    '500',
    '--json',
  ]);
  expect([status, JSON.parse(stdout).stop]).toEqual([1, stop]);
  expect(stderr).toMatch(message);
});

test.each([
  [['--machine', 'fast'], 'The presets are: forwarding,'],
  [['--set', 'forward=none'], 'The settings are: pipeline,'],
  [['--isa', 'rv32', '--machine', 'delay-slot'], 'delaySlot=true cannot go with isa=rv32'],
  [['--max-cycles', 'many'], 'whole number'],
  [['--register', 'q9=1'], '"q9" is not a register'],
])('%j is a wrong call', (options, message) => {
  const { status, stderr } = fivestage(['run', loadUse, ...options]);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test('a misspelt command lists the commands, and serves nothing', () => {
  expect(fivestage(['rnu'])).toMatchObject({ status: 2, stderr: expect.stringContaining('serve, run') });
});
