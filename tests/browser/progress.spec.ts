import { readFileSync } from 'node:fs';
import { answer, exerciseOn, expectVerdict } from './support/exercise.ts';
import { expect, expectAccessible, test } from './support/test.ts';

const COUNT = 'forwarding-count-cycles';
const solvedIn = (page) => page.locator(`[data-exercises~="${COUNT}"] [data-solved]`);
const stored = (page) => page.evaluate(() => JSON.parse(localStorage.getItem('fivestage:progress')).data);

test('work survives a reload, is counted for its chapter, and is not undone by another tab', async ({
  page,
  context,
}) => {
  const other = await context.newPage();
  for (const tab of [page, other]) await tab.goto('en/forwarding/');
  const second = other
    .locator(`[data-exercise]:visible:not([data-id="${COUNT}"]):has([data-kind="count"])`)
    .first();
  await second.getByRole('textbox').focus();
  await expect(second).toHaveAttribute('data-ready');

  await answer(exerciseOn(page, COUNT), '8');
  await expect(solvedIn(page)).toHaveText('1');
  await answer(second, '999');
  await expectVerdict(second, 'wrong');
  await expect(solvedIn(other)).toHaveText('1');

  await page.reload();
  await exerciseOn(page, COUNT).scrollIntoViewIfNeeded();
  await expect(exerciseOn(page, COUNT).getByRole('textbox')).toHaveValue('8');
  expect((await stored(page)).topics).toEqual({ forwarding: { right: 1, wrong: 1 } });
});

test('progress is imported and exported, and a damaged file changes nothing', async ({ page }) => {
  await page.goto('en/progress/');
  await expect(page.locator('astro-island[ssr]')).toHaveCount(0);
  const sample = readFileSync('tests/samples/progress-1.json');
  const load = (buffer) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'mine.json', mimeType: 'application/json', buffer });
  await load(sample);
  await expect(solvedIn(page)).toHaveText('1');
  await load(sample.subarray(0, 100));
  await expect(page.getByRole('status')).toContainText('mine.json is damaged');

  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export progress' }).click();
  expect(JSON.parse(readFileSync(await (await download).path(), 'utf8'))).toEqual(JSON.parse(`${sample}`));
  await expectAccessible(page);
});

test('practice makes a question that its address brings back, and records a first attempt once', async ({
  page,
}) => {
  await page.goto('en/practice/');
  await page.getByRole('combobox', { name: 'Topic' }).selectOption('performance');
  await expect(page).toHaveURL(/#v1\/performance\/1\//);
  const box = page.locator('[data-kind]');
  const question = await box.innerText();
  await page.reload();
  await expect(box).toHaveText(question, { useInnerText: true });

  for (const wrong of ['-1', '-2']) {
    await answer(box, wrong);
    await expectVerdict(box, 'wrong');
  }
  await expect(page.getByRole('row', { name: /Performance/ }).getByRole('cell')).toHaveText(['0', '1']);
  await expectAccessible(page);
  const before = page.url();
  await page.getByRole('button', { name: 'New question' }).click();
  await expect(page).not.toHaveURL(before);
});
