import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { SITE } from '../../src/tooling/site.ts';
import { cursorOf, expectCycles, liveCell } from './support/cell.ts';
import { builtPages, wakeEveryFigure } from './support/pages.ts';
import { expect, test } from './support/test.ts';

for (const [locale, path] of [
  ['zh-TW', 'zh-cn'],
  ['fr-FR', 'en'],
]) {
  test.describe(() => {
    test.use({ locale });
    test(`the root leads a reader of ${locale} to /${path}/`, async ({ page }) => {
      await page.goto('./');
      await expect(page).toHaveURL(new RegExp(`/${path}/$`));
    });
  });
}

test('the landing page’s pipeline runs until the reader touches it', async ({ page }) => {
  await page.goto('en/');
  const cell = await liveCell(page, 'tour');
  await expect(cursorOf(cell)).not.toHaveValue('1');
  await cell.getByRole('grid').focus();
  await expect(cell.getByRole('button', { name: 'Play' })).toBeVisible();
});

test('the landing page holds still for a reader who prefers no motion', async ({ page }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await page.goto('en/');
  await expect((await liveCell(page, 'tour')).getByRole('button', { name: 'Play' })).toBeVisible();
});

test('the choice of RISC-V reaches prose and cells, and is applied before any module loads', async ({
  page,
}) => {
  await page.goto('en/guide/');
  await page.getByRole('button', { name: 'RISC-V' }).click();
  await expect((await liveCell(page, 'steps')).getByRole('rowheader').first()).toHaveText('lw t0, 0(s0)');
  await expect((await liveCell(page, 'machines')).getByRole('rowheader').first()).toContainText('$s0');

  await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  await page.reload();
  await expect(page.locator('#steps').getByRole('rowheader').first()).toHaveText('lw t0, 0(s0)');
  await expect(page.locator('p:has([data-count]) code')).toHaveText('t0', { useInnerText: true });
});

test('search is fetched when it is opened, and finds a page', async ({ page }) => {
  await page.goto('en/');
  await page.getByRole('button', { name: 'Search' }).click();
  await expect(page.getByRole('dialog').locator('input')).toBeFocused();
  await page.keyboard.type('using the examples');
  await expect(
    page.getByRole('dialog').getByRole('link', { name: 'Using the examples' }).first(),
  ).toBeVisible();
});

test.describe('without script', () => {
  test.use({ javaScriptEnabled: false });

  test('cells, numbers and formulas are complete, in the system’s theme', async ({ page }) => {
    await page.goto('en/guide/');
    await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(252, 251, 248)');
    const cell = page.locator('#steps > :visible');
    await expectCycles(cell, 11);
    await expect(cell.locator('[data-place="11-WB"]')).toHaveCSS('text-align', 'center');
    await expect(page.locator('[data-count]')).toHaveText(['11', '3']);
    await expect(page.locator('.katex')).toBeVisible();
  });
});

for (const width of [1440, 390]) {
  test(`nothing moves when cells come alive at ${width} pixels`, async ({ page }) => {
    await page.setViewportSize({ width, height: 900 });
    const measured = Promise.withResolvers<undefined>();
    await page.route(/hydrate.*\.js/, (route) => measured.promise.then(() => route.continue()));
    await page.goto('en/guide/');
    const boxes = () =>
      page
        .locator('.cell, [data-view], [data-totals]')
        .evaluateAll((parts) =>
          parts.map((part) => part.getBoundingClientRect()).map(({ width, height }) => [width, height]),
        );
    const before = await boxes();
    measured.resolve(undefined);
    await wakeEveryFigure(page);
    expect(await boxes()).toEqual(before);
  });
}

for (const { path } of builtPages().filter(({ html }) => html.includes('data-cell='))) {
  test(`${path} loads at most 150 KB of compressed script before the editor opens`, async ({ page }) => {
    const sizes = new Map<string, number>();
    page.on('request', (request) => {
      const script = /\/(_astro\/.*\.js)$/.exec(request.url())?.[1];
      if (script) sizes.set(script, gzipSync(readFileSync(`${SITE}/${script}`)).length);
    });
    await page.goto(path);
    await wakeEveryFigure(page);
    const total = [...sizes.values()].reduce((sum, size) => sum + size, 0);
    expect(total).toBeGreaterThan(0);
    expect(total, [...sizes].join('\n')).toBeLessThanOrEqual(150_000);
  });
}
