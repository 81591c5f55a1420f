import { assert, expect } from 'vitest';
import { describeQuizProblem } from '../../../src/quiz/describe-problem.ts';
import { readQuizFile } from '../../../src/quiz/read.ts';
import { finish } from '../../../src/quiz/task.ts';
import { verifyQuiz } from '../../../src/quiz/verify.ts';

/** Its first question starts on line 4. */
export const quizText = (questions: string) => `format: 1\ntitle: Sample\nquestions:${questions}`;

export function quizOf(text: string) {
  const { quiz, problems } = readQuizFile(text);
  expect(problems).toEqual([]);
  assert(quiz);
  return quiz;
}

export const reportOf = (text: string) => finish(verifyQuiz(readQuizFile(text)));

export const problemsOf = (text: string) =>
  reportOf(text).problems.map((problem) => `${problem.line}: ${describeQuizProblem(problem, 'en')}`);

/** A loop of `passes` passes takes 4 × passes + 3 cycles: 2 × passes + 1 instructions, 4 to fill, 2 for each taken branch. */
export const LOOP = `
  - id: loop
    kind: count
    measure: cycles
    parameters: { passes: { from: 2, to: 5 } }
    program: |
      addi $t0, $zero, <<passes>>
      top: addi $t0, $t0, -1
      bne $t0, $zero, top
`;
