import { globSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readQuiz } from '../../../src/questions/files/read.ts';
import { questionSchema } from '../../../src/questions/kinds/registry.ts';
import { checkChapter } from '../../../src/questions/verifying/chapter.ts';
import { verify } from '../../../src/questions/verifying/verify.ts';
import { describeProblem } from '../../../src/questions/wording/describe-problem.ts';
import { examplesIn } from '../../support/manual.ts';
import { expectSound } from './support.ts';

const files = globSync('content/exercises/*.yaml');
const told = (problems) => problems.map((problem) => `${problem.line}: ${describeProblem(problem, 'en')}`);

describe("the chapters' exercises", () => {
  test.for(files)(
    '%s is proved in both languages and instruction sets, and only right answers pass',
    (file) => {
      const { versions, problems, warnings } = checkChapter(readFileSync(file, 'utf8'));
      expect(told([...problems, ...warnings])).toEqual([]);
      expect(versions.filter(({ status }) => status !== 'verified').map(({ entry }) => entry.id)).toEqual([]);
      for (const { exercise } of versions) expectSound(exercise);
      const inMips = versions.map(({ exercise }) => exercise.present()).filter(({ isa }) => isa === 'mips32');
      expect(inMips).not.toEqual([]);
      expect(JSON.stringify(inMips).match(/`[ast]\d`/g), 'registers with no dollar sign').toBeNull();
    },
  );

  test('no two share an id', () => {
    const ids = files.flatMap((file) =>
      readQuiz(readFileSync(file, 'utf8')).quiz.questions.map(({ id }) => id),
    );
    expect(ids.filter((id, i) => ids.indexOf(id) !== i)).toEqual([]);
  });

  test('a wrong answer, a missing translation and a missing instruction set each fail at their line', () => {
    const { problems } = checkChapter(
      [
        'format: 1',
        'title: T',
        'questions:',
        '  - id: a',
        '    kind: count',
        '    measure: cycles',
        '    prompt: How many?',
        '    program: add $t0, $t0, $t0',
        '    answer: 4',
      ].join('\n'),
    );
    expect(problems.map(({ code, line }) => [code, line])).toEqual([
      ['wrong-answer', 9],
      ['missing-translation', 7],
      ['missing-isa', 4],
    ]);
  });
});

test('every example in the reference verifies, and every kind has one', () => {
  const blocks = examplesIn('docs/questions.md', 'yaml');
  const kinds = new Set();
  for (const block of blocks) {
    const { quiz, problems } = readQuiz(
      block.startsWith('format') ? block : `format: 1\ntitle: T\nquestions:\n${block}`,
    );
    expect(told(problems)).toEqual([]);
    for (const question of quiz.questions.flatMap(({ versions }) => Object.values(versions))) {
      const { status, exercise, problems } = verify(question);
      expect([question.id, status, ...told(problems)]).toEqual([question.id, 'verified']);
      expectSound(exercise);
      kinds.add(question.kind);
    }
  }
  expect(kinds.size).toBe(questionSchema.options.length);
});
