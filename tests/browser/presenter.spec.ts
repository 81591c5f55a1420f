import { expectCycles, liveCell, rewrite } from './support/cell.ts';
import { expect, expectAccessible, test } from './support/test.ts';
import { liveDesk, LOAD_USE, openWork, press, source } from './support/workbench.ts';

const slideOf = (page) => page.getByRole('dialog', { name: /^(Presenter view|演示视图)$/ });

test('a clicker steps a cell in large type, and only the step past the end gives the answer', async ({
  page,
}) => {
  await page.goto('en/guide/');
  const cell = await liveCell(page, 'views');
  await rewrite(cell, LOAD_USE);
  await expectCycles(cell, 7);
  await press(cell, 'Present');
  const slide = slideOf(page);
  await expect(slide.locator('[data-place]')).toHaveCount(1);
  await expect.poll(() => page.evaluate(() => document.fullscreenElement !== null)).toBe(true);
  expect(await slide.evaluate((element) => parseFloat(getComputedStyle(element).fontSize))).toBeGreaterThan(
    20,
  );
  for (const key of ['PageDown', 'ArrowRight', 'ArrowDown', 'PageUp']) await page.keyboard.press(key);
  await expect(slide.getByRole('columnheader')).toHaveText(['Cycle', '1', '2', '3']);
  for (let i = 0; i < 4; i++) await page.keyboard.press('PageDown');
  await expect(slide).toContainText('How many cycles?');
  await expect(slide.locator('[data-totals]')).toHaveCount(0);
  await page.keyboard.press('PageDown');
  await expectCycles(slide, 7);
  await expectAccessible(page, 'dialog[open]');

  await page.keyboard.press('q');
  const link = await slide.locator('[data-link]').getAttribute('data-link');
  await page.keyboard.press('Escape');
  await expect(slide).toHaveCount(0);
  await expect(cell.getByRole('button', { name: 'Present' })).toBeFocused();
  await expect(page.locator('html')).not.toHaveAttribute('data-presenting');
  await page.goto(link);
  await expectCycles(await liveDesk(page), 7);
});

test('the code of an untouched cell is its place in the chapter', async ({ page, baseURL }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('zh-cn/guide/');
  await press(await liveCell(page, 'views'), '演示');
  await press(slideOf(page), '二维码');
  await expect(page.locator('[data-link]')).toHaveAttribute('data-link', `${baseURL}zh-cn/guide/#views`);
  await expectAccessible(page, 'dialog[open]');
});

test('a view that tells the totals waits for the answer', async ({ page }) => {
  await openWork(page, { ...source(LOAD_USE), views: ['report'] });
  await press(page, 'Present');
  await expect(slideOf(page)).toContainText('gives the answer away');
  await page.keyboard.press('a');
  await expect(slideOf(page).locator('[data-figure=report]')).toBeVisible();
  await press(page, 'Leave');
  await expect(slideOf(page)).toHaveCount(0);
});
