import { zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { gradeAll } from '../../../src/quiz/grade.ts';
import { Inbox } from '../../../src/quiz/inbox.ts';
import { finish } from '../../../src/quiz/task.ts';
import { quizOf } from './support.ts';

const quiz = quizOf(readFileSync('tests/samples/quiz-1.yaml', 'utf8'));
const SAMPLE = readFileSync('tests/samples/submission-1.json', 'utf8');
const changed = (change: object) => JSON.stringify({ ...JSON.parse(SAMPLE), ...change });
const by = (id: string) => Buffer.from(changed({ student: { id, name: '' } }));

function graded(files: Record<string, string | Uint8Array>) {
  const inbox = new Inbox(quiz.version);
  for (const [name, contents] of Object.entries(files)) inbox.add(name, Buffer.from(contents));
  const { submissions, refused } = inbox.close();
  return {
    rows: finish(gradeAll(quiz, submissions))?.rows ?? [],
    refused: refused.map(({ file, code }) => `${file} ${code}`),
  };
}

describe('grading', () => {
  it('gives a stored submission of format 1 the variants and marks that it had when it was saved', () => {
    const { rows, refused } = graded({ a: SAMPLE });
    expect(refused).toEqual([]);
    expect(rows).toMatchObject([{ id: 'pb26001', name: '李明', points: [2, 0.5, 1], total: 3.5 }]);
  });

  it('takes no score or variant from a submission, and no right answer from another student’s', () => {
    const copied = changed({ student: { id: 'PB26002', name: '' }, score: 4, variants: { loop: 0 } });
    expect(graded({ a: copied }).rows[0].results[0].status).toBe('wrong');
  });

  it.each([
    [['10', ''], 'partial', 0.5],
    [['what?', '00'], 'partial', 0.5],
    [['what?', '11'], 'unreadable', 0],
    [['', ''], 'blank', 0],
    [{ length: 1e9 }, 'unreadable', 0],
    [null, 'blank', 0],
  ])('marks the blanks %j as %s', (selects, status, score) => {
    expect(graded({ a: changed({ answers: { selects } }) }).rows[0].results[1]).toMatchObject({
      status,
      score,
    });
  });

  it('reads a submission that an editor saved again as UTF-16', () => {
    expect(graded({ a: Buffer.from(`\ufeff${SAMPLE}`, 'utf16le') }).rows).toEqual(graded({ a: SAMPLE }).rows);
  });
});

describe('the inbox', () => {
  it('lists each bad file with its reason, and grades the rest', () => {
    const { rows, refused } = graded({
      good: SAMPLE,
      cut: SAMPLE.slice(0, 150),
      empty: '',
      essay: 'My answers are 7 and 10.',
      huge: SAMPLE.padEnd(2 ** 20 + 1),
      deep: SAMPLE.replace('"answers": {', `"answers": { "x": ${'['.repeat(1e5)}${']'.repeat(1e5)},`),
      newer: changed({ format: 2 }),
      nobody: changed({ student: { id: ' \u200b', name: 'A' } }),
      old: changed({ quiz: { title: 'T', version: '0123456789abcdef' } }),
    });
    expect(rows).toHaveLength(1);
    // prettier-ignore
    expect(refused).toEqual([
      'cut damaged', 'empty damaged', 'essay not-submission', 'huge oversized', 'deep damaged', 'newer newer',
      'nobody no-id', 'old other-version',
    ]);
  });

  it('grades the latest of one student’s files, and tells a copy from other answers', () => {
    const earlier = changed({
      student: { id: 'ＰＢ 26001', name: '' },
      savedAt: '2020-01-01T00:00:00Z',
      answers: {},
    });
    const { rows, refused } = graded({ earlier, latest: SAMPLE, again: SAMPLE });
    expect(rows.map(({ total }) => total)).toEqual([3.5]);
    expect(refused).toEqual(['again copy', 'earlier superseded']);
  });

  it('tells two students who typed one id from one who handed in twice', () => {
    const other = changed({ student: { id: 'PB26001', name: '王芳' }, savedAt: '2020-01-01T00:00:00Z' });
    expect(graded({ other, latest: SAMPLE }).refused).toEqual(['other shared-id']);
  });

  it('unpacks a zip, passing over what systems leave in one', () => {
    const zip = zipSync({
      'a/1.json': by('1'),
      '2.json': [by('2'), { level: 0 }],
      '__MACOSX/a/._1.json': by('3'),
      '内.zip': zipSync({ x: by('4') }),
    });
    const { rows, refused } = graded({ zip });
    expect([rows.map(({ id }) => id), refused]).toEqual([['1', '2'], ['zip/内.zip nested-zip']]);
  });

  it('grades what a zip holds up to where it is cut', () => {
    const zip = zipSync({ a: by('1'), b: by('2') }, { level: 0 });
    for (const length of [31 + by('1').length, 100 + by('1').length]) {
      const { rows, refused } = graded({ zip: zip.subarray(0, length) });
      expect([rows.length, refused]).toEqual([1, ['zip damaged-zip']]);
    }
  });

  it('counts the bytes of a file whose zip lies about its size', () => {
    const zip = zipSync({ big: new Uint8Array(3 * 2 ** 20).fill(32), small: by('1') });
    new DataView(zip.buffer).setUint32(22, 100, true);
    const { rows, refused } = graded({ zip });
    expect([rows.length, refused]).toEqual([1, ['zip/big oversized']]);
  });

  it('stops at the limit on files', () => {
    const zip = zipSync(
      Object.fromEntries(Array.from({ length: 5100 }, (_, i) => [`${i}/`, new Uint8Array()])),
      { level: 0 },
    );
    expect(graded({ zip }).refused).toEqual(['zip too-much']);
  });
});
