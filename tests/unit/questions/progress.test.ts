import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { markdownToHtml } from '../../../src/questions/model/markdown.ts';
import { pickTopic } from '../../../src/questions/ui/practice/pick-topic.ts';
import { readProgressFile, writeProgressFile } from '../../../src/questions/ui/progress/progress-file.ts';
import { joinProgress, NO_PROGRESS, NO_WORK, workOn } from '../../../src/questions/ui/progress/progress.ts';

const sample = readFileSync('tests/samples/progress-1.json');
const read = (text) => readProgressFile(Buffer.from(text));

test('a progress file of format 1 opens whole, also as Windows saves it', () => {
  const progress = readProgressFile(sample);
  expect(workOn(progress, 'forwarding-count-cycles')).toMatchObject({
    attempts: 2,
    best: 1,
    answers: { mips32: '8' },
  });
  expect(readProgressFile(Buffer.from(`\ufeff${sample}`.replaceAll('\n', '\r\n'), 'utf16le'))).toEqual(
    progress,
  );
  expect(read(writeProgressFile(progress))).toEqual(progress);
});

test.each([
  ['damaged', `${sample}`.slice(0, 120)],
  ['damaged', `${sample}`.replace('"best": 1', '"best": "all"')],
  ['newer', `${sample}`.replace('"format": 1', '"format": 2')],
  ['not-progress', '{ "name": "a package" }'],
  ['too-large', ' '.repeat(5_000_000)],
])('a file that is %s is refused as that', (problem, text) => {
  expect(read(text)).toBe(problem);
});

test('joining keeps the best score and the latest answer, and can be repeated', () => {
  const of = (work) => ({ ...NO_PROGRESS, exercises: { a: { ...NO_WORK, ...work } } });
  const [solved, later] = [
    of({ best: 1, attempts: 3, at: 1, answers: { mips32: '7', rv32: '7' } }),
    of({ attempts: 1, at: 2, answers: { rv32: '9' } }),
  ];
  const joined = joinProgress(later, solved);
  expect(joined.exercises.a).toMatchObject({ best: 1, attempts: 3, answers: { mips32: '7', rv32: '9' } });
  expect(joinProgress(joined, solved)).toEqual(joined);
});

test('an exercise may have any id', () => {
  expect(workOn(NO_PROGRESS, 'constructor')).toBe(NO_WORK);
});

test('practice favours the topic that went wrong, and drops none', () => {
  const progress = {
    ...NO_PROGRESS,
    topics: { weak: { right: 0, wrong: 2 }, strong: { right: 2, wrong: 0 } },
  };
  const picks = Array.from({ length: 140 }, (_, i) =>
    pickTopic(['weak', 'strong', 'new'], progress, (i + 0.5) / 140),
  );
  expect(['weak', 'strong', 'new'].map((topic) => picks.filter((pick) => pick === topic).length)).toEqual([
    90, 10, 40,
  ]);
});

test("an author's Markdown cannot add markup, script or a request", () => {
  expect(markdownToHtml('**a** <img src=x onerror=alert(1)> [b](javascript:alert(1))')).toBe(
    '<p><strong>a</strong> &lt;img src=x onerror=alert(1)&gt; <a href="">b</a></p>',
  );
  expect(markdownToHtml('![a](https://example.org/a.png)')).not.toContain('<img');
});
