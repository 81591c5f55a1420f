import { cursorOf, editorOf, expectCycles, liveCell, rewrite } from './support/cell.ts';
import { expect, expectAccessible, test } from './support/test.ts';
import { fragment, liveDesk, LOAD_USE, openWork, press, source } from './support/workbench.ts';

const stored = (page) => page.evaluate(() => ({ ...localStorage }));

test('a link brings the whole state to another browser, with no secure context', async ({
  page,
  browser,
}) => {
  await page.addInitScript(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }));
  const area = await openWork(page, {
    ...source(LOAD_USE),
    views: ['diagram', 'datapath', 'registers', 'memory'],
  });
  await page.getByRole('combobox', { name: 'Machine' }).selectOption('bubble');
  await area.locator('.cm-lineNumbers').getByText('2', { exact: true }).click();
  await press(page, 'By cycle');
  await page.getByRole('checkbox', { name: 'Values' }).uncheck();
  await area.locator('[data-view=registers]').getByRole('combobox').selectOption('hex');
  await press(page, 'All');
  await press(page, 'Stack');
  await cursorOf(area).fill('3');
  await press(page, 'Share');
  await press(page, 'Copy the link');
  await expect(page.getByRole('dialog')).toContainText('Copied.');

  const other = await browser.newPage();
  await other.goto(await page.getByRole('textbox', { name: 'Link' }).inputValue());
  const copy = await liveDesk(other);
  await expectCycles(copy, 8);
  await expect(cursorOf(copy)).toHaveValue('3');
  await expect(copy.locator('.fs-breakpoint')).toHaveCount(1);
  for (const name of ['By cycle', 'All', 'Stack'])
    await expect(other.getByRole('button', { name, exact: true })).toHaveAttribute('aria-pressed', 'true');
  await expect(copy.locator('[data-view=registers]').getByRole('combobox')).toHaveValue('hex');
  await expect(other.getByRole('checkbox', { name: 'Values' })).not.toBeChecked();
  expect(await stored(other)).toEqual({});
  await other.close();
});

test('opening and editing a link leaves the reader’s own work saved', async ({ page }) => {
  const area = await openWork(page, source('nop'));
  await rewrite(area, `# mine\n${LOAD_USE}`);
  await openWork(page, source('# theirs\nnop'));
  await expectCycles(area, 5);
  await rewrite(area, '# theirs, changed\nnop\nnop');
  await page.reload();
  await expectCycles(area, 6);
  await press(page, 'Open');
  await page
    .getByRole('listitem')
    .filter({ hasText: '# mine' })
    .getByRole('button', { name: 'Delete' })
    .click();
  await press(page, /^Undo/);
  await press(page, /# mine/);
  await expectCycles(area, 7);
});

test('a bad link gives its reason and a working page, and nothing saved changes', async ({ page }) => {
  const area = await openWork(page, source('nop'));
  await rewrite(area, LOAD_USE);
  const before = await stored(page);
  for (const [link, reason] of [
    [fragment(source('nop')).slice(0, -8), 'is damaged'],
    [fragment(source(' '.repeat(20_000_000))), 'holds more than a link may'],
    ['v2.AAAA', 'newer version'],
  ]) {
    await page.goto(`en/workbench/#${link}`);
    await expect(page.getByRole('alert')).toContainText(reason);
  }
  await page.reload();
  await expect(page.getByRole('alert')).toContainText('newer version');
  await expectCycles(area, 7);
  expect(await stored(page)).toEqual(before);
});

test('a link’s unknown views and wrong options do no harm, and its text stays text', async ({ page }) => {
  const area = await openWork(page, {
    files: [{ name: '<i>a</i>.s', text: `${LOAD_USE} # <i>b</i>` }],
    views: ['hologram', 'datapath', 'diagram'],
    options: { datapath: { layers: 'moon' }, diagram: { layout: 'spiral', locale: 'xx' } },
  });
  await expect(page.getByText('cannot be set up as the link asks')).toHaveCount(2);
  await expect(page.getByRole('button', { name: '<i>a</i>.s' })).toBeVisible();
  await expect(area.locator('[data-place]').first()).toBeVisible();
  await press(page, 'Export');
  await expect(page.getByRole('dialog').getByRole('img')).toBeVisible();
});

test('damaged saved work is reported and kept', async ({ page }) => {
  await page.addInitScript(() => localStorage.setItem('fivestage:workbench:a', '{"format":1,"data":{"wo'));
  await page.goto('en/workbench/');
  await expect(page.getByRole('alert')).toContainText('cannot be read');
  await rewrite(await liveDesk(page), LOAD_USE);
  expect(await stored(page)).toMatchObject({ 'fivestage:workbench:a': '{"format":1,"data":{"wo' });
});

test('with storage full, the page says so and a reload still has the edit', async ({ page }) => {
  const area = await openWork(page, source('nop'));
  await page.evaluate(() => {
    for (let size = 2 ** 22, n = 0; size >= 1; n++)
      try {
        localStorage.setItem(`${n}`, 'x'.repeat(size));
      } catch {
        size >>= 1;
      }
  });
  await rewrite(area, LOAD_USE);
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await page.reload();
  await expectCycles(area, 7);
});

test('with storage blocked, the page works and keeps its work until it is left', async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException('denied', 'SecurityError');
    };
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });
  const area = await openWork(page, source('nop'));
  await rewrite(area, LOAD_USE);
  await expect(page.getByRole('alert')).toContainText('does not let the page save');
  await press(page, 'New');
  await press(page, 'Open');
  await press(page, /lw \$t0/);
  await expectCycles(area, 7);
});

test('two tabs on one piece of work follow each other', async ({ page, context }) => {
  const area = await openWork(page, source('nop'));
  await rewrite(area, 'nop\nnop');
  const second = await context.newPage();
  await second.goto('en/workbench/');
  await rewrite(await liveDesk(second), LOAD_USE);
  await expectCycles(area, 7);
});

test('a cell opens in the workbench with its program, machine, cycle and choices', async ({ page }) => {
  await page.goto('en/guide/');
  const cell = await liveCell(page, 'views');
  await rewrite(cell, `# @registers $gp = 0x200\n${LOAD_USE}`);
  await expectCycles(cell, 7);
  await cursorOf(cell).fill('4');
  await press(cell, 'By cycle');
  await press(cell, 'Open in the workbench');
  await page.waitForURL(/en\/workbench\/#v1\./);
  const area = await liveDesk(page);
  await expect(editorOf(area)).toContainText('$gp = 0x200');
  await expect(cursorOf(area)).toHaveValue('4');
  await expect(area.locator('[data-view=datapath]')).toBeVisible();
  await expect(area.getByRole('button', { name: 'By cycle' })).toHaveAttribute('aria-pressed', 'true');
});

test('the iframe’s code shows a live figure in another page, which saves nothing', async ({ page }) => {
  await openWork(page, source(LOAD_USE));
  await press(page, 'Share');
  const code = await page.getByLabel('Code of the iframe').inputValue();
  await page.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await page.goto('course.html');
  const figure = page.frameLocator('iframe').locator('main');
  await expectCycles(figure, 7);
  await editorOf(figure).press('ControlOrMeta+End');
  await page.keyboard.insertText('\nnop');
  await expectCycles(figure, 8);
  await press(figure, 'Start again');
  await expectCycles(figure, 7);
  expect(await stored(page)).toEqual({});

  await page.goto(`zh-cn/embed/?theme=dark#${fragment(source(LOAD_USE))}`);
  await liveDesk(page);
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await expectAccessible(page);
  await page.goto('en/embed/#v1.AAAA');
  await expect(page.getByRole('alert')).toContainText('is damaged');
});
