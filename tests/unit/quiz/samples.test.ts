// What format 1 has stored. A later version must open each as it is, so a failure here is mended in the product.
import { readFileSync } from 'node:fs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { gradeAll } from '../../../src/quiz/grade.ts';
import { readSubmission } from '../../../src/quiz/submission.ts';
import { finish } from '../../../src/quiz/task.ts';
import { takeSecret } from '../../../src/classroom/ui/instructor/secret.ts';
import { seatSlot, tokenOf } from '../../../src/classroom/ui/phone/seat.ts';
import { draftSlot } from '../../../src/quiz/ui/desk/draft.ts';
import { readDeskLink } from '../../../src/quiz/ui/desk/link.ts';
import { keyOf, papersSlot, practiceSlot, roundSlot } from '../../../src/quiz/ui/player/kept.ts';
import { quizOf, reportOf } from './support.ts';

const sample = (name: string) => readFileSync(`tests/samples/${name}`, 'utf8');
const VERSION = '7eddfb7226ea1bb0';
const WEEK =
  'format: 1\ntitle: Week 1\nquestions:\n  - id: a\n    kind: count\n    measure: cycles\n    program: |\n      nop';

describe('files of format 1', () => {
  it('verifies a quiz with every kind of question', () => {
    const { items, problems } = reportOf(sample('quiz-kinds-1.yaml'));
    expect(problems).toEqual([]);
    expect(new Set(items.filter(({ status }) => status === 'verified').map(({ kind }) => kind)).size).toBe(
      13,
    );
  });

  it('gives full marks to a submission with a right answer of every kind', () => {
    const quiz = quizOf(sample('quiz-kinds-1.yaml'));
    const submission = readSubmission(Buffer.from(sample('submission-kinds-1.json')));
    expect([quiz.version, submission.quiz.version]).toEqual([VERSION, VERSION]);
    expect(finish(gradeAll(quiz, [submission])).rows).toMatchObject([{ id: '007', total: 14 }]);
  });

  it('generates the questions that were handed out, without which their submissions are refused', () => {
    expect(quizOf(sample('quiz-generated-1.yaml')).version).toBe('160c2475174c657b');
  });

  it('opens a link to the desk', () => {
    expect(readDeskLink(sample('quiz-link-1.txt'))).toEqual({ work: WEEK });
  });
});

describe('browser storage of format 1', () => {
  beforeEach(() => {
    const stored = JSON.parse(sample('teaching-storage-1.json'));
    const storage = { getItem: (key) => JSON.stringify(stored[key]) ?? null };
    vi.stubGlobal('localStorage', storage)
      .stubGlobal('sessionStorage', storage)
      .stubGlobal('location', { hash: '' });
  });
  afterEach(() => vi.unstubAllGlobals());

  it('has the desk’s quizzes', () => {
    expect(draftSlot.read().value).toMatchObject({
      current: { name: 'week2.yaml', text: 'title: 第二周\n' },
      earlier: [{ text: WEEK }],
      handedOut: [{ text: WEEK, version: '1366387a840c9f8b' }],
    });
  });

  it('has a student’s answers to a graded quiz', () => {
    const { sitter, papers } = papersSlot(VERSION).read().value;
    expect([sitter.name, papers[keyOf(sitter)]]).toEqual(['李明', { count: '9/8', signals: ['01', ''] }]);
  });

  it('has the work on a practice quiz', () => {
    expect(practiceSlot(VERSION).read().value.exercises['performance/0']).toMatchObject({ best: 1 });
    expect(roundSlot(VERSION).read()).toEqual({ value: 1 });
  });

  it('has a phone’s seat and unsent answer, and the instructor’s secret', () => {
    const seat = seatSlot.read().value;
    expect(seat.outbox).toMatchObject([{ round: 1, answer: '7' }]);
    expect(tokenOf(seat, seat.code)).toBe(`${'a'.repeat(32)}434446333437`);
    expect(takeSecret()).toBe('b'.repeat(48));
  });
});
