import { describe, expect, test } from 'vitest';
import { describeVerdict } from '../../../src/lab/describe-report.ts';
import { faultyTap } from '../../../src/lab/diagnosis/bug-search.ts';
import { bugsOf } from '../../../src/lab/faults/bugs.ts';
import { explanationOf, referenceOf, reportOf, suiteOf, traceOf } from '../../support/lab.ts';

const lines = (...list) => `${list.join('\n')}\n`;
const causeOf = (source, log, machine = {}) => explanationOf(reportOf(referenceOf(source, machine), log))[0];

describe('a stale operand', () => {
  const source = lines(
    'addi t0, zero, 3',
    'addi t1, zero, 9',
    'nop',
    'nop',
    'addi t0, zero, 5',
    'sub t2, t1, t0',
  );
  const report = reportOf(referenceOf(source), lines('x5 <= 3', 'x6 <= 9', 'x5 <= 5', 'x7 <= 6'));

  test('is reported with its instruction, its place in the log and the diagram around it', () => {
    expect(describeVerdict(report, 'en')).toBe(
      'The first difference is in write 4, which is in cycle 10 of the reference. `reg_data` is 0x00000006, and should be 0x00000004, for `sub t2, t1, t0` (line 6). It is on line 4 of the log.',
    );
    expect(report.difference.records.map(({ cycle }) => cycle)).toEqual([3, 4, 5, 6, 7, 8, 9, 10]);
  });

  test('is traced to its bypass, in both languages', () => {
    expect(explanationOf(report)[0]).toBe(
      '`sub t2, t1, t0` (line 6) gets 3 for `t0`, and should get 5. This is the value from before line 5 wrote it: the EX/MEM bypass to the second operand is missing.',
    );
    expect(explanationOf(report, 'zh-cn')[0]).toBe(
      '`sub t2, t1, t0`（第 6 行）读到的 `t0` 是 3，而正确的值是 5。这是第 5 行写入之前的旧值：缺少从 EX/MEM 到第二个操作数的前递通路。',
    );
  });
});

test.each([
  [
    lines('addi t0, zero, -8', 'nop', 'nop', 'nop', 'srai t1, t0, 1'),
    lines('x5 <= 0xfffffff8', 'x6 <= 0x7ffffffc'),
    'This is what `srli` would give',
  ],
  [
    'ori $t0, $zero, 0x8001',
    lines('$8 <= 0xffff8001'),
    'with the immediate sign-extended, and `ori` needs it zero-extended',
  ],
  ['addi $t0, $zero, -1', lines('$8 <= 0x0000ffff'), 'with the immediate zero-extended'],
  ['addi $t0, $zero, 5', lines('$9 <= 5'), 'The value is right and the register is wrong'],
  [
    'jal next\nnext: sll $0, $0, 0',
    lines('$31 <= 0x00400000'),
    'its own address plus 0 as the return address, and it should be plus 4',
  ],
  ['jal next\nnext: sll $0, $0, 0', lines('@00003000: $31 <= 00003004'), 'starts at 0x00003000 on your CPU'],
  [
    'add t0, t1, zero',
    lines('x5 <= xxxxxxxx', 'x6 <= 00000000'),
    'It reads `t1`, which nothing has written yet',
  ],
  [
    'lw t0, 8(zero)',
    lines('x5 <= xxxxxxxx', 'x6 <= 00000000'),
    'It loads from 0x00000008, where your memory holds nothing',
  ],
  [
    lines('bne zero, zero, out', 'addi t0, zero, 1', 'out: addi t1, zero, 2'),
    lines('x6 <= 2'),
    'another way after `bne zero, zero, out` (line 1), which is not taken',
  ],
  [
    '.data\nx: .word 7\n.text\nla t0, x\nlw t1, 0(t0)',
    lines('x5 <= 0', 'x5 <= 0', 'x6 <= 7'),
    'fits another machine exactly: `forwarding` with `platform=lab`',
  ],
  [
    lines('j out', 'addi $t0, $zero, 1', 'addi $t1, $zero, 2', 'out: jal end', 'nop', 'end: nop'),
    lines('$8 <= 1', '$31 <= 0x00400014'),
    '`delaySlot=true`',
  ],
  ['nop\nnop\nnop', lines('pc,stall', ...Array(8).fill('0,0')), 'Your PC never leaves its first address'],
])('a fault of one instruction is named: %#', (source, log, cause) => {
  expect(causeOf(source, log)).toContain(cause);
});

describe('on the generated tests', () => {
  const sources = suiteOf('rv32', {
    coverage: 'kinds',
    instructions: 'add addi lw sw bne jal jalr',
    words: 400,
  }).programs.map(({ source }) => source);
  const all = sources.map((source) => source.split('\n\n').slice(1, -1).join('\n')).join('\n');
  let block = 0;
  // One program of every case, which goes on after a failure.
  const source =
    all.replace(/^# \d+|\bL\d+|fail/gm, (word) =>
      word[0] === '#' ? `end${block++}:\n#` : word === 'fail' ? `end${block}` : `${word}_${block}`,
    ) + `\nend${block}: nop`;

  test.each([
    [{ preset: 'bubble' }, '`bubble`'],
    [{ preset: 'late-branch' }, '`late-branch`'],
    [{ preset: 'single-cycle' }, '`single-cycle`'],
    [
      { preset: 'early-branch', exceptionStage: 'WB', storeForwarding: true },
      '`early-branch` with `storeForwarding=true`',
    ],
    [
      { preset: 'bubble', registerFile: 'read-first', branchStage: 'MEM' },
      '`bubble` with `registerFile=read-first`, `branchStage=MEM`',
    ],
  ])('the log of another machine names it: %o', (machine, name) => {
    expect(causeOf(source, traceOf(referenceOf(source, machine)))).toBe(
      `The log fits another machine exactly: ${name}.`,
    );
  });

  const reference = referenceOf(source, {}, { maxCycles: 8000 });
  const bugs = bugsOf(reference.description.machine).filter(
    ({ operand = 'b', gets = 'address' }) => operand === 'b' && gets === 'address',
  );
  test.each(bugs)('%o is told from every other bug', (bug) => {
    const { cause } = reportOf(reference, traceOf(reference, 'csv', faultyTap(reference, bug))).difference;
    expect(cause).toMatchObject({ bug, whole: true });
  });

  test('other encodings of the selects and of the stall line are allowed for', () => {
    const log = traceOf(reference).replace(
      /,([01]),([01]),(.)(.),(.)(.)$/gm,
      (_, stall, flush, a, b, c, d) => `,${1 - stall},${flush},${b}${a},${d}${c}`,
    );
    expect(reportOf(reference, log)).toMatchObject({
      verdict: 'match',
      notes: [{ code: 'swapped-selects' }, { code: 'inverted-stall' }],
    });
  });

  test('a control line with another meaning is not taken for a bug', () => {
    const log = traceOf(reference).replace(/,1,(..,..)$/gm, ',0,$1');
    expect(reportOf(reference, log).difference.cause).toEqual({ code: 'convention', signal: 'flush' });
  });
});

test.each(['cycles', 'writes'])(
  'a bug that first strikes late in a long log is named, comparing %s',
  (mode) => {
    const source = lines(
      'li t0, 12000',
      'top: addi t0, t0, -1',
      'sw t1, 0(zero)',
      'bne t0, zero, top',
      'addi t2, zero, 5',
      'sub t3, zero, t2',
    );
    const reference = referenceOf(source, {}, { maxCycles: 100_000 });
    const bug = { code: 'missing-bypass', from: 'EX/MEM', operand: 'b' };
    const { difference } = reportOf(reference, traceOf(reference, 'csv', faultyTap(reference, bug)), {
      mode,
    });
    expect(difference.cause).toMatchObject({ bug, whole: true, victim: { line: 6 }, other: { line: 5 } });
  },
);
