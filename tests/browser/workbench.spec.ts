import { unzipSync } from 'fflate';
import { VIEW_NAMES } from '../../src/notebook/views/registry.ts';
import { tinyElf } from '../support/elf.ts';
import { cursorOf, editorOf, expectCycles, rewrite } from './support/cell.ts';
import { expect, expectAccessible, test } from './support/test.ts';
import { chooseFiles, liveDesk, LOAD_USE, openWork, press, saved, source } from './support/workbench.ts';

const consoleOf = (area) => area.locator('[data-view=console] samp');

test('an edit, the machine, the views and the cursor survive a reload and a change of language', async ({
  page,
}) => {
  await page.goto('en/workbench/');
  const area = await liveDesk(page);
  await rewrite(area, 'lw t0, 0(gp)\nadd t1, t0, t0');
  await expect(page.getByLabel('Instruction set').locator(':checked')).toHaveText('Detected: RV32');
  await page.getByRole('combobox', { name: 'Machine' }).selectOption('bubble');
  await press(page, 'Hazards');
  await cursorOf(area).fill('4');
  for (const next of [() => page.reload(), () => page.goto('zh-cn/workbench/')]) {
    await next();
    await expectCycles(area, 8);
    await expect(cursorOf(area)).toHaveValue('4');
    await expect(area.locator('[data-view=dependences]')).toBeVisible();
  }
});

test('a program that does not assemble opens again, with its error', async ({ page }) => {
  const area = await openWork(page, source(LOAD_USE));
  await rewrite(area, 'li $t0, 0/0');
  await page.reload();
  await expect(area.locator('[data-remarks]')).toContainText('Error on line 1');
  await rewrite(await liveDesk(page), LOAD_USE);
  await expectCycles(area, 7);
});

test('only the settings that apply are offered, and a change of pipeline drops the rest', async ({
  page,
}) => {
  const area = await openWork(page, { ...source(LOAD_USE), machine: { forwarding: 'none' } });
  await page.getByText('All settings of this machine').click();
  const forwarding = page.getByRole('combobox', { name: 'Forwarding' });
  await expect(forwarding).toHaveValue('none');
  await expect(page.getByRole('spinbutton', { name: /reorder/i })).toHaveCount(0);
  await page.getByRole('combobox', { name: 'Pipeline' }).selectOption('out-of-order');
  await expect(page.getByRole('spinbutton', { name: /reorder/i })).toBeVisible();
  await expect(forwarding).toHaveCount(0);
  await expect(area.locator('[data-remarks]')).toHaveCount(0);
});

test('breakpoints stop forwards and back, not on a wrong path, and follow their lines', async ({ page }) => {
  // Line 2 is fetched in cycles 2, 6 and 10. Line 4 is fetched and squashed in 4 and 8, and runs from 12.
  const area = await openWork(
    page,
    source('li $t0, 3\nloop: addi $t0, $t0, -1\nbne $t0, $zero, loop\nnop\nnop'),
  );
  await area.locator('.cm-lineNumbers').getByText('4', { exact: true }).click();
  await press(page, 'Run');
  await expect(cursorOf(area)).toHaveValue('12');
  await editorOf(area).press('ControlOrMeta+Home');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('F9');
  await expect(area.locator('.fs-breakpoint')).toHaveCount(2);
  for (const [key, cycle] of [
    ['Shift+F8', '10'],
    ['Shift+F8', '6'],
    ['F8', '10'],
    ['F8', '12'],
    ['F8', '17'],
  ]) {
    await page.keyboard.press(key);
    await expect(cursorOf(area)).toHaveValue(cycle);
  }
  await page.keyboard.press('ControlOrMeta+Home');
  await page.keyboard.insertText('# A new first line\n');
  await page.getByText('Breakpoints 2').click();
  await press(page, 'Remove main.s:3');
  await press(page, 'Rewind');
  await expect(cursorOf(area)).toHaveValue('12');
});

test('input is typed while the program waits, and the site’s switch changes an untouched example', async ({
  page,
}) => {
  await page.goto('en/workbench/');
  const area = await liveDesk(page);
  await press(page, 'Examples');
  await press(page, /^Console input/);
  await press(page, 'RISC-V');
  await expect(editorOf(area)).toContainText('ecall');
  for (const line of ['30', '12', '0']) {
    await page.getByLabel('Type a line of input').fill(line);
    await page.keyboard.press('Enter');
  }
  await expect(consoleOf(area)).toHaveText('? ? ? = 42');
  await expect(page.getByLabel('Type a line of input')).toHaveCount(0);
});

test('the examples of two files, of 64 bits and of a long run give their results', async ({ page }) => {
  await page.goto('en/workbench/');
  const area = await liveDesk(page);
  for (const [example, view, result] of [
    [/^Recursion/, 'console', '120'],
    [/^64 bits/, 'registers', /2880067194370816120|27f80ddaa1ba7878/],
    [/^A long run/, 'console', '5133'],
  ]) {
    await press(page, 'Examples');
    await press(page, example);
    await press(page, 'Run');
    await expect(area.locator(`[data-view=${view}]`)).toContainText(result);
  }
  expect(Number(await cursorOf(area).inputValue())).toBeGreaterThan(1_000_000);
});

test('a board’s button becomes an interrupt that is kept, and can be removed', async ({ page }) => {
  await page.goto('en/workbench/');
  const area = await liveDesk(page);
  await press(page, 'Examples');
  await press(page, /^Buttons/);
  await cursorOf(area).fill('20');
  await area.locator('[data-line="3"] button').click();
  await page.reload();
  await page.getByText('Input and interrupts 2 interrupts').click();
  await press(page, 'Remove cycle 21, line 3');
  await expect(page.getByText('Input and interrupts 1 interrupt')).toBeVisible();
});

test('an endless run shows progress, can be stopped, and obeys the cycle limit', async ({ page }) => {
  const area = await openWork(page, {
    ...source('loop: addiu $t0, $t0, 1\nj loop'),
    maxCycles: 2_000_000_000,
    breakpoints: [{ file: 'main.s', line: 2 }],
  });
  await expect.poll(() => page.getByRole('progressbar').evaluate((bar) => bar.value)).toBeGreaterThan(50_000);
  await press(page, 'Stop');
  await expect(area).toContainText('You stopped the run after');
  // The slider grows once the worker has sent the stopped run's first frame.
  await expect.poll(async () => Number(await cursorOf(area).getAttribute('max'))).toBeGreaterThan(40_002);
  await cursorOf(area).fill('40000');
  await expect(area.locator('[data-place^="40000-"]').first()).toBeVisible();
  await press(page, 'Run');
  await expect(cursorOf(area)).toHaveValue('40002');
  await page.getByText('Start and cycle limit').click();
  await page.getByLabel('Cycle limit').fill('500');
  await page.keyboard.press('Tab');
  await expectCycles(area, 500);
});

test('several sources open as one program, name the file of an error, and save as they are', async ({
  page,
}) => {
  const area = await openWork(page, source(LOAD_USE));
  await chooseFiles(page, {
    'a.s': '.globl seven\nseven: li $a0, 7\njr $ra\n',
    'b.s': Buffer.from(
      '\ufeff.include "lib\\\\calls.s"\r\nmain: jal seven # 七\r\ncall(1)\r\ncall(10)\r\n',
      'utf16le',
    ),
    'calls.s': '.macro call(%n)\nli $v0, %n\nsyscall\n.end_macro\n',
  });
  await expect(editorOf(area)).toContainText('七');
  await press(page, 'Run');
  await expect(consoleOf(area)).toHaveText('7');
  await press(page, 'Save');
  const archive = unzipSync((await saved(page, 'Save all as a zip file')).bytes);
  expect(Object.keys(archive)).toEqual(['b.s', 'a.s', 'calls.s']);
  expect((await saved(page, 'Save a.s')).text).toBe('.globl seven\nseven: li $a0, 7\njr $ra\n');
  await press(page, 'Close');
  await press(page, 'a.s');
  await expect(editorOf(area)).toContainText('.globl seven');
  await rewrite(area, '.globl seven\nseven: oops');
  await expect(area.locator('[data-remarks]')).toContainText('a.s · Error on line 2');
  await press(page, 'This file…');
  await page.getByLabel('Name').fill('b.s');
  await press(page, 'Rename');
  await expect(area.locator('[data-remarks]')).toContainText('b-2.s · Error on line 2');
});

test('a saved image opens again, an ELF file opens, and a file that is neither changes nothing', async ({
  page,
}) => {
  const area = await openWork(page, source(LOAD_USE));
  await press(page, 'Save');
  await page.getByRole('dialog').getByLabel('Format').selectOption('logisim');
  const image = await saved(page, 'Save the image');
  expect(image.text).toBe('v2.0 raw\n8f880000 01084820\n');
  await press(page, 'Close');
  await chooseFiles(page, { [image.name]: image.bytes });
  await expect(editorOf(area)).toContainText('# 0x00400004');
  await expectCycles(area, 7);
  await chooseFiles(page, { 'a.out': tinyElf() });
  await expect(editorOf(area)).toContainText('ecall');
  await chooseFiles(page, { 'cut.elf': tinyElf().slice(0, 30) });
  await expect(page.getByRole('alert')).toContainText('Nothing was opened');
  await page.reload();
  await expect(editorOf(area)).toContainText('ecall');
});

for (const [locale, colorScheme, width] of [
  ['en', 'light', 1440],
  ['zh-cn', 'dark', 390],
] as const) {
  test(`the workbench passes axe and fits the page: ${locale}, ${colorScheme}, ${width}`, async ({
    page,
  }) => {
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ colorScheme });
    const work = { ...source(`${LOAD_USE}\nli $v0, 5\nsyscall`), breakpoints: [{ file: 'main.s', line: 2 }] };
    const area = await openWork(
      page,
      { ...work, views: width > 390 ? VIEW_NAMES : ['diagram'], cycle: 4 },
      locale,
    );
    for (const summary of await area.locator('.settings summary').all()) await summary.click();
    await press(page, /^(Choose views|选择视图)$/);
    await editorOf(area).press('Space');
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    // axe is slow, so one size has all the views and the other all the dialogs.
    for (const opener of width > 390 ? [] : await area.locator('[aria-haspopup=dialog]').all()) {
      await opener.click();
      await expectAccessible(page, 'dialog[open]');
      await page.keyboard.press('Escape');
      await expect(opener).toBeFocused();
    }
  });
}
