import { liveCell } from './support/cell.ts';
import { builtPages } from './support/pages.ts';
import { expect, test } from './support/test.ts';

/** A4, which is narrower than Letter, less the margins of print.css. */
const PAPER = { width: 688, height: 1000 };

/** Whatever lies beyond the paper's edge, or holds more than its frame shows, by the id of its figure. */
function cutOff() {
  const drawn = [...document.querySelectorAll('.sl-markdown-content *')].filter(
    (element) => element.checkVisibility() && !element.closest('svg *, .fs-unseen, .sr-only, .katex *'),
  );
  const hidesSome = (element: Element) =>
    getComputedStyle(element).overflowX !== 'visible' &&
    (element.scrollWidth > element.clientWidth + 2 || element.scrollHeight > element.clientHeight + 4);
  return drawn
    .filter((element) => hidesSome(element) || element.getBoundingClientRect().right > innerWidth + 1)
    .map((element) => `${element.closest('[id]')?.id}: ${element.localName}.${element.classList[0]}`);
}

test('no figure of a chapter is cut off on paper', async ({ browser }) => {
  const chapters = builtPages().filter(({ path, html }) => /^en\//.test(path) && /data-exercise=/.test(html));
  expect(chapters.length).toBeGreaterThanOrEqual(11);
  const page = await browser.newPage({ viewport: PAPER, javaScriptEnabled: false });
  await page.emulateMedia({ media: 'print' });
  const faults = [];
  for (const { path } of chapters) {
    await page.goto(path);
    faults.push(...new Set(await page.evaluate(cutOff)));
  }
  await page.close();
  expect(faults).toEqual([]);
});

test('a long run prints a full window from a phone, and says which', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto('en/performance/');
  const cell = await liveCell(page, 'padded');
  await expect(cell).toContainText('Only cycles 1–4 of 143');
  await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
  await page.emulateMedia({ media: 'print' });
  await expect(cell.getByText('Only cycles 1–16 of 143')).toBeVisible();
});
