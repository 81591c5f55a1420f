import { expect, test } from 'vitest';
import { readQuiz } from '../../../src/questions/files/read.ts';
import { verify } from '../../../src/questions/verifying/verify.ts';

const FILE = `format: 1
title: Loads
questions:
  - id: a
    kind: count
    measure: cycles
    registers: { s0: 0x100 }
    program:
      mips: |
        lw  $t0, 0($s0)
        add $t1, $t0, $t0
      riscv: |
        lw  t0, 0(s0)
        add t1, t0, t0
`;
const problemsOf = (text) => readQuiz(text).problems;

test('each instruction set gets its own side, and hexadecimal stays as written', () => {
  const { mips, riscv } = readQuiz(FILE).quiz.questions[0].versions;
  expect(mips).toMatchObject({
    isa: 'mips32',
    program: 'lw  $t0, 0($s0)\nadd $t1, $t0, $t0\n',
    registers: { s0: '0x100' },
  });
  expect(riscv).toMatchObject({ isa: 'rv32', program: 'lw  t0, 0(s0)\nadd t1, t0, t0\n' });
});

test('a pinned question has one version', () =>
  expect(readQuiz(`${FILE}    isa: rv64\n`).quiz.questions[0]).toEqual({
    id: 'a',
    pinned: true,
    versions: { riscv: expect.objectContaining({ isa: 'rv64' }) },
  }));

test('a byte-order mark and Windows line ends change nothing', () =>
  expect(readQuiz(`\ufeff${FILE.replaceAll('\n', '\r\n')}`).quiz).toEqual(readQuiz(FILE).quiz));

test('no-break spaces read as spaces', () =>
  expect(readQuiz(FILE.replaceAll(' ', '\u00a0')).quiz).toEqual(readQuiz(FILE).quiz));

// prettier-ignore
test.for([
  ['a misspelt key', FILE.replace('measure', 'mesure'), { code: 'unknown-key', nearest: 'measure', line: 6, column: 5 }],
  ['a misspelt kind', FILE.replace('count', 'cuont'), { code: 'bad-choice', nearest: 'count', line: 5 }],
  ['a misspelt preset', `${FILE}    machine: buble\n`, { code: 'bad-choice', nearest: 'bubble', line: 15 }],
  ['a misspelt setting', `${FILE}    machine:\n      forwardng: none\n`, { code: 'unknown-key', nearest: 'forwarding', line: 16 }],
  ['a misspelt language', `${FILE}    prompt: { en: a, zh-cm: b }\n`, { code: 'unknown-key', nearest: 'zh-cn', line: 15 }],
  ['a misspelt instruction set', FILE.replace('riscv', 'risc-v'), { code: 'unknown-key', nearest: 'riscv', line: 12 }],
  ['a missing key', FILE.replace('    measure: cycles\n', ''), { code: 'missing-key', name: 'measure', line: 4 }],
  ['a key given twice', `${FILE}    measure: cpi\n`, { code: 'duplicate-key', line: 15 }],
  ['an id given twice', FILE + FILE.slice(FILE.indexOf('  - id')), { code: 'duplicate-id', line: 15 }],
  ['a later format', FILE.replace('format: 1', 'format: 2'), { code: 'bad-choice', line: 1 }],
  ['a number in quotes', FILE.replace('format: 1', 'format: "1"'), { code: 'bad-type', expected: ['number'], line: 1 }],
  ['an empty file', '', { code: 'bad-type', line: 1 }],
  ['an oversized file', `${FILE}#${'x'.repeat(2 ** 20)}`, { code: 'too-large' }],
  ['an alias that holds itself', 'a: &a [*a]', { code: 'too-deep' }],
  ['an alias with no anchor', 'title: *Loads*', { code: 'unknown-anchor' }],
])('%s is one problem, at its line', ([, text, problem]) => expect(problemsOf(text)).toMatchObject([problem]));

test('aliases can share a program, but not multiply without bound', () => {
  const shared =
    FILE.replace('program:', 'program: &p') + '  - { id: b, kind: count, measure: cpi, program: *p }\n';
  expect(readQuiz(shared).quiz.questions[1].versions.riscv.program).toBe('lw  t0, 0(s0)\nadd t1, t0, t0\n');
  const levels = Array.from(
    { length: 9 },
    (_, i) => `k${i + 1}: &k${i + 1} [${Array(9).fill(`*k${i}`).join(', ')}]`,
  );
  expect(problemsOf(['k0: &k0 x', ...levels].join('\n'))).toMatchObject([{ code: 'too-many-aliases' }]);
});

test("an assembly error is placed at the file's own line and column", () => {
  const reading = readQuiz(FILE.replace('add t1, t0, t0', 'add t1, t0, t99'));
  const [problem] = verify(reading.quiz.questions[0].versions.riscv).problems;
  expect(reading.locate('a', problem, 'riscv')).toMatchObject({ code: 'assembly', line: 14, column: 21 });
});
