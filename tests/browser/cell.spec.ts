import { cursorOf, editorOf, expectCycles, liveCell, rewrite } from './support/cell.ts';
import { expect, expectAccessible, test } from './support/test.ts';

test.beforeEach(({ page }) => page.goto('en/guide/'));

// A load, its use and a store of the sum: 3 + 4 cycles, and 2 + 2 stalls without forwarding or 1 with it.
test('switching forwarding on redraws the diagram and accounts for the cycle still lost', async ({
  page,
}) => {
  const cell = await liveCell(page, 'steps');
  await expectCycles(cell, 11);
  await expect(cell.locator('[data-forward]')).toHaveCount(0);
  await cell.getByRole('button', { name: 'Full' }).click();
  await expect(cell.locator('[data-totals]')).toHaveText(
    '8 cycles = 3 instructions + 4 to fill + 1 lost CPI 2.67',
  );
  await expect(cell.locator('[data-forward]')).toHaveCount(2);
  await expect(cell.getByRole('row', { name: /^add/ }).locator('.fs-box')).toHaveText([
    'IF',
    'ID',
    'ID',
    'EX',
    'MEM',
    'WB',
  ]);

  await cell.getByText('Where each lost cycle went').click();
  await expect(cell.getByRole('listitem')).toContainText(
    'add $t1, $t0, $s1 needs $t0 in EX, but lw $t0, 0($s0) has not read it',
  );
  await cell.getByRole('button', { name: 'See cycle 3' }).click();
  await expect(cursorOf(cell)).toHaveValue('3');
});

test('the cursor steps, scrubs, finds hazards and plays to the end, by mouse and by keys', async ({
  page,
}) => {
  const cell = await liveCell(page, 'steps');
  await cell.getByRole('button', { name: 'Step', exact: true }).click();
  await expect(cursorOf(cell)).toHaveValue('2');
  for (const [key, cycle] of [
    ['h', 3],
    ['n', 4],
    ['ArrowRight', 5],
    ['b', 4],
    ['ArrowLeft', 3],
  ] as const) {
    await page.keyboard.press(key);
    await expect(cursorOf(cell)).toHaveValue(String(cycle));
  }
  await expect(cell.locator('.fs-line[data-stage=EX]')).toHaveText('lw   $t0, 0($s0)');
  await cursorOf(cell).fill('8');
  await cell.getByRole('button', { name: 'Next hazard' }).click();
  await expect(cell.getByRole('button', { name: 'No later hazard' })).toBeVisible();
  await cell.getByLabel('Speed').selectOption('20');
  await cell.getByRole('button', { name: 'Play' }).click();
  await expect(cursorOf(cell)).toHaveValue('11');
  await expect(cell.getByRole('button', { name: 'Play' })).toBeVisible();
});

test('a box chosen by keys is explained, in either layout', async ({ page }) => {
  const cell = await liveCell(page, 'steps');
  const sentence = cell.locator('[data-sentence]');
  await cell.getByRole('button', { name: 'Full' }).click();
  await cell.getByRole('grid').press('Enter');
  await expect(sentence).toHaveText('Cycle 1. lw $t0, 0($s0) is fetched from 0x00400000.');
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
  await expect(sentence).toContainText('Cycle 3. add $t1, $t0, $s1 stalls in ID.');
  await expect(cursorOf(cell)).toHaveValue('3');

  await cell.getByRole('button', { name: 'By cycle' }).click();
  await cell.locator('[data-place="5-EX"]').click();
  await expect(sentence).toContainText(
    'gets $t0 = 40 from lw $t0, 0($s0), forwarded from the MEM/WB register.',
  );
  await page.keyboard.press('ArrowUp');
  await expect(sentence).toContainText('Cycle 4. EX holds a bubble that arose in cycle 3.');
  await expectAccessible(page, '#steps');
});

test('a chosen box is explained in Chinese', async ({ page }) => {
  await page.goto('zh-cn/guide/');
  const cell = await liveCell(page, 'steps');
  await cell.locator('[data-place="5-WB"]').click();
  await expect(cell.locator('[data-sentence]')).toHaveText('第 5 周期： lw $t0, 0($s0) 把 40 写入 $t0。');
});

test('pointing lights an instruction in the source and in the diagram', async ({ page }) => {
  const cell = await liveCell(page, 'steps');
  await cell.getByRole('rowheader', { name: /^add/ }).hover();
  await expect(cell.locator('[data-lit]')).toHaveText('add  $t1, $t0, $s1');
  await cell.locator('.fs-line').last().hover();
  await expect(cell.locator('tr.lit')).toContainText('sw $t1, 4($s0)');
});

test('squashed instructions and delay slots are marked, and settings that conflict are named', async ({
  page,
}) => {
  const cell = await liveCell(page, 'machines');
  await expect(cell.getByRole('rowheader', { name: /squashed/ })).toHaveCount(2);
  await cell.getByRole('combobox', { name: 'Machine' }).selectOption('delay-slot');
  await expect(cell.getByRole('rowheader', { name: /delay slot/ })).toContainText('addi $t0, $zero, 1');
  await expectCycles(cell, 7);
  await cell.getByLabel('Prediction').selectOption('2-bit');
  await expect(cell.locator('[data-remarks]')).toContainText(/delaySlot.*predictor/);
  await cell.getByRole('checkbox', { name: 'Delay slot' }).uncheck();
  await expect(cell.locator('[data-remarks]')).toHaveCount(0);
});

test('machines with other stages are drawn', async ({ page }) => {
  const cell = await liveCell(page, 'machines');
  // A taken branch and one ALU instruction.
  for (const [preset, cycles] of [
    ['single-cycle', 2],
    ['multi-cycle', 7],
    ['two-stage', 4],
  ] as const) {
    await cell.getByRole('combobox', { name: 'Machine' }).selectOption(preset);
    await expectCycles(cell, cycles);
    await expect(cell.getByRole('columnheader')).toHaveCount(cycles + 1);
  }
});

test('errors are shown together on their lines, as text, while the last good run stays', async ({ page }) => {
  const cell = await liveCell(page, 'steps');
  await rewrite(cell, 'add $t0, $t1, $t2\nadf $t0, $t1, $t2\nadd $t0, $t1, <img src=x>\n# @registers t0');
  await expect(cell.locator('[data-remarks]')).toContainText('Error on line 2, column 1:');
  await expect(cell.locator('[data-wrong]')).toHaveCount(3);
  await expect(cell.locator('img[src=x]')).toHaveCount(0);
  await expectCycles(cell, 11);
  await expectAccessible(page, '#steps');
  await rewrite(cell, '');
  await expect(cell.locator('[data-remarks]')).toContainText('There is nothing to run.');
  await rewrite(cell, 'add $t0, $t1, $t2');
  await expectCycles(cell, 5);
  await expect(cell.locator('.cm-line .fs-mnemonic')).toHaveText('add');
});

test('opening the editor moves nothing, and typing does not trigger the cell’s keys', async ({ page }) => {
  const cell = await liveCell(page, 'steps');
  const { height } = await cell.boundingBox();
  await cell.locator('.fs-line').last().click();
  await expect(editorOf(cell)).toBeFocused();
  expect((await cell.boundingBox()).height).toBe(height);
  await page.keyboard.type('\nnop');
  await expectCycles(cell, 12);
  await expect(cursorOf(cell)).toHaveValue('1');
});

test('an endless program stops at the limit, and any part of its run can be reached', async ({ page }) => {
  const cell = await liveCell(page, 'long');
  await rewrite(cell, 'loop: addi $t0, $t0, 1\nj loop');
  await expect(cell.locator('[data-stop=limit]')).toBeVisible({ timeout: 60_000 });
  await expectCycles(cell, 2_000_000);

  // A pass takes 4 cycles, so the 250,000th addi is fetched in cycle 999,997.
  await cursorOf(cell).fill('1000001');
  await cell.locator('[data-place="1000001-WB"]').click();
  await expect(cell.locator('[data-sentence]')).toContainText('writes 0x0003d090 to $t0');
  await cell.locator('[data-cycle-scroller]').evaluate((frame) => frame.scrollTo(frame.scrollWidth, 0));
  await expect(cell.getByRole('columnheader').last()).toHaveText('2000000');
  expect(await cell.getByRole('row').count()).toBeLessThanOrEqual(21);
});

test('the arrow keys carry on past the window of a long run', async ({ page }) => {
  const cell = await liveCell(page, 'long');
  await cursorOf(cell).fill('16');
  await cell.getByRole('grid').press('Enter');
  for (let i = 0; i < 3; i++) await page.keyboard.press('ArrowRight');
  await expect(cell.locator('[aria-selected]')).toHaveAttribute('data-place', /^19-/);
});

test('a long run shows its progress and can be stopped', async ({ page }) => {
  const cell = await liveCell(page, 'long');
  // The worker's script is held back, so that the run cannot end before the click.
  const clicked = Promise.withResolvers<undefined>();
  await page.route(/run-worker/, (route) => clicked.promise.then(() => route.continue()));
  const requested = page.waitForRequest(/run-worker/);
  await rewrite(cell, 'loop: addi $t0, $t0, 1\nj loop');
  await requested;
  await expect(cell.getByRole('progressbar')).toBeVisible();
  await cell.getByRole('button', { name: 'Stop' }).click();
  clicked.resolve(undefined);
  await expect(cell.getByText(/You stopped the run after/)).toBeVisible();
  expect(Number(await cursorOf(cell).getAttribute('max'))).toBeLessThan(2_000_000);
});

test.describe('on a phone', () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test('the diagram scrolls in its own frame, follows the cursor and answers a touch', async ({ page }) => {
    const cell = await liveCell(page, 'steps');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await cursorOf(cell).fill('11');
    await cell
      .getByRole('grid')
      .evaluate((grid) => grid.scrollIntoView({ block: 'center', inline: 'nearest' }));
    await expect(cell.locator('[data-place="11-WB"]')).toBeInViewport();
    await cell.locator('[data-place="10-MEM"]').tap();
    await expect(cell.locator('[data-sentence]')).toContainText('writes the data memory');
  });
});
