import { editorOf, expectCycles, liveCell, rewrite } from './support/cell.ts';
import { expect, test } from './support/test.ts';

const KEY = 'fivestage:cell:guide/steps/mips32';
const MINE = 'add $t0, $t1, $t2';

test('an edit and a setting survive a reload and a change of language, and a reset can be undone', async ({
  page,
}) => {
  await page.goto('en/guide/');
  let cell = await liveCell(page, 'steps');
  await cell.getByRole('button', { name: 'Full' }).click();
  await rewrite(cell, `${MINE}\nadd $t3, $t0, $t0`);
  await page.goto('zh-cn/guide/');
  cell = await liveCell(page, 'steps');
  await expectCycles(cell, 6);
  await cell.getByRole('button', { name: '重置示例' }).click();
  await expectCycles(cell, 11);

  await page.goto('en/guide/');
  cell = await liveCell(page, 'steps');
  await cell.getByRole('button', { name: 'Bring back my program' }).click();
  await expectCycles(cell, 8);
});

test('saved text that does not assemble opens again with its error', async ({ page }) => {
  await page.goto('en/guide/');
  await rewrite(await liveCell(page, 'steps'), 'addi $t0, $t0, 0/0');
  await page.reload();
  const cell = await liveCell(page, 'steps');
  await expect(cell.locator('[data-wrong]')).toHaveText('addi $t0, $t0, 0/0');
});

test('text typed after the connection is lost is kept for the next visit', async ({
  page,
  context,
  faults,
}) => {
  await page.goto('en/guide/');
  const cell = await liveCell(page, 'steps');
  await context.setOffline(true);
  await cell.getByRole('button', { name: 'Edit' }).click();
  await cell.locator('textarea').fill(MINE);
  await expect(cell.locator('[data-remarks]')).toContainText('could not be fetched');
  await context.setOffline(false);
  await page.reload();
  await expectCycles(await liveCell(page, 'steps'), 5);
  faults.splice(0, Infinity, ...faults.filter((fault) => !fault.includes('ERR_INTERNET_DISCONNECTED')));
});

test('two tabs show each other’s edits', async ({ page, context }) => {
  const other = await context.newPage();
  await other.goto('en/guide/');
  const there = await liveCell(other, 'steps');
  await page.goto('en/guide/');
  const here = await liveCell(page, 'steps');
  await rewrite(here, MINE);
  await expectCycles(there, 5);
  await rewrite(there, `${MINE}\nnop`);
  await expect(editorOf(here)).toContainText('nop');
});

test('a damaged save is reported and kept', async ({ page }) => {
  await page.goto('en/guide/');
  await page.evaluate((key) => localStorage.setItem(key, '{"format":1,"data":{"sour'), KEY);
  await page.reload();
  const cell = await liveCell(page, 'steps');
  await expect(cell.getByRole('alert')).toContainText('cannot be read');
  await rewrite(cell, MINE);
  await expectCycles(cell, 5);
  expect(await page.evaluate((key) => localStorage.getItem(`${key}:kept-1`), KEY)).toBe(
    '{"format":1,"data":{"sour',
  );
});

test('full storage is reported, and keeps the last save', async ({ page }) => {
  await page.goto('en/guide/');
  const cell = await liveCell(page, 'steps');
  await rewrite(cell, MINE);
  await page.evaluate(() => {
    for (let size = 1 << 22, i = 0; size >= 1; i++) {
      try {
        localStorage.setItem(`filler${i}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await rewrite(cell, `${MINE}\nnop # ${'long '.repeat(20)}`);
  await expect(cell.getByRole('alert')).toContainText('storage is full');
  await expectCycles(cell, 6);
  await page.reload();
  await expectCycles(await liveCell(page, 'steps'), 5);
});

test('with storage blocked, the page still works and says that it cannot save', async ({ page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, 'localStorage', {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    }),
  );
  await page.goto('en/guide/');
  await page.getByRole('button', { name: 'RISC-V' }).click();
  await expect(page.getByText('it lasts only for this page')).toBeVisible();
  const cell = await liveCell(page, 'steps');
  await rewrite(cell, 'add t0, t1, t2');
  await expectCycles(cell, 5);
  await expect(cell.getByRole('alert')).toContainText('does not let the page save');
});
