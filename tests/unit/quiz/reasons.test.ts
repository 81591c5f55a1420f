import Papa from 'papaparse';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sheetCsv } from '../../../src/quiz/csv.ts';
import { gradeAll } from '../../../src/quiz/grade.ts';
import { undecidedIn } from '../../../src/quiz/gradebook.ts';
import { questionsFor } from '../../../src/quiz/quiz.ts';
import { finish } from '../../../src/quiz/task.ts';
import { verify } from '../../../src/questions/verifying/verify.ts';
import { quizOf, quizText } from './support.ts';

const student = { id: '007', name: 'Ada' };
const bookOf = (quiz, answers) => finish(gradeAll(quiz, [{ student, isa: 'mips', answers }]));
const rowsOf = (book, locale = 'en') =>
  Papa.parse(sheetCsv('answers', book, locale), { skipEmptyLines: true }).data.slice(1);
const quiz = quizOf(readFileSync('tests/samples/quiz-kinds-1.yaml', 'utf8'));
const each = (answer) =>
  Object.fromEntries(
    questionsFor(quiz, student.id, 'mips').map((one) => [one.id, answer(verify(one).exercise)]),
  );

test.for([
  ['wrong', each((exercise) => exercise.wrongAnswer())],
  ['unreadable', each(() => '?')],
  ['missing', {}],
])('a %s answer of every kind has its reason in the table of answers', ([, answers]) => {
  for (const locale of ['en', 'zh-cn']) {
    const reasons = rowsOf(bookOf(quiz, answers), locale).map((row) => row.at(-1));
    expect(reasons).toHaveLength(13);
    for (const reason of reasons) expect(reason).toMatch(/^(?!.*(undefined|NaN|\[object)).{4,}$/);
  }
});

test('a right answer has none', () =>
  expect(
    rowsOf(
      bookOf(
        quiz,
        each(({ key }) => key),
      ),
    ).map((row) => row.at(-1)),
  ).toEqual(Array(13).fill('')));

test('the marker learns what a hidden test found, which line does not assemble, and which part cannot be read', () => {
  const reasonFor = (id, answer) =>
    rowsOf(bookOf(quiz, { [id]: answer }))
      .find((row) => row[2] === id)
      .at(-1);
  expect(reasonFor('program', 'addi $a1, $zero, 4')).toBe('Test 2 (hidden): $a1 should be -10, but is 4.');
  expect(reasonFor('program', 'nop\nad $a1')).toMatch(
    /^The program does not assemble yet\. Line 2, column 1: .*ad/,
  );
  expect(reasonFor('signals', ['01', '7'])).toBe('Enter 2 binary digits. Look again at ForwardB.');
  expect(reasonFor('reorder', [1, 0, 2])).toMatch(/Start with .*\$t1 then ends as/);
});

test('an undecided answer earns nothing yet, and is counted apart from the wrong ones', () => {
  const program = 'clz $t0, $s0\\nbltz $t0, out\\nnop\\naddi $t1, $t1, 1\\nout: nop';
  const book = bookOf(
    quizOf(
      quizText(`\n  - { id: q, kind: delay-slot, isa: mips, machine: delay-slot, program: "${program}" }`),
    ),
    { q: 3 },
  );
  expect([undecidedIn(book), book.questions[0].counts.wrong]).toEqual([1, 0]);
  expect(rowsOf(book)[0].slice(3, 5)).toEqual(['Undecided', '0']);
});

test('a question with no sound key is left undecided, and the others are graded', () => {
  const claim = (kind) => `{ text: ${kind}, claim: { dependence: ${kind}, from: 1, to: 2 } }`;
  const twoRight = `{ id: a, kind: choice, prompt: p, program: "add x5, x5, x6\\nadd x5, x7, x7", options: [${claim('WAR')}, ${claim('WAW')}] }`;
  const book = bookOf(
    quizOf(quizText(`\n  - ${twoRight}\n  - { id: b, kind: count, measure: cycles, program: nop }`)),
    { a: [1], b: '5' },
  );
  expect(rowsOf(book).map((row) => [...row.slice(3, 6), row.at(-1)])).toEqual([
    ['Undecided', '0', 'B', 'The question has no sound key. Mend it and grade again, or mark this by hand.'],
    ['Right', '1', '5', ''],
  ]);
});
