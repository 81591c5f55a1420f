import type { Page } from '@playwright/test';
import { strFromU8, unzipSync, zipSync } from 'fflate';
import { readFileSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, expectAccessible, test } from './support/test.ts';

const QUIZ = `format: 1
title: Loops </script><img src=x onerror=alert(1)>
questions:
  - id: loop
    kind: count
    measure: cycles
    points: 2
    parameters: { passes: { from: 2, to: 41 } }
    program: |
      addi $t0, $zero, <<passes>>
      top: addi $t0, $t0, -1
      bne $t0, $zero, top
  - id: selects
    kind: signals
    prompt: Give both. <!-- <script>alert(2)</script> [x](javascript:alert(3))
    cycle: 4
    signals: [ForwardA, ForwardB]
    program: |
      add $t0, $s0, $s1
      sub $t1, $t0, $s2
  - id: double
    kind: program
    prompt: Leave twice a0 in v0.
    explanation: SECRET-EXPLANATION
    hints: [SECRET-HINT]
    solution: 'sll $v0, $a0, 1 # SECRET-SOLUTION'
    tests:
      - { registers: { a0: 2 }, expect: { registers: { v0: 4 } } }
      - { registers: { a0: 31337 }, expect: { registers: { v0: 62674 } }, hidden: true }
  - id: stalls
    kind: count
    measure: stalls
    program: add $t0, $s0, $s1
    answer: 0
`;

const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name });
const editorOf = (page: Page) => page.getByRole('textbox', { name: 'The quiz, in YAML' });

async function write(page: Page, text: string) {
  await editorOf(page).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

/** Presses a button, and gives the path of the file that it saves. */
async function saved(page: Page, name: string | RegExp) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  const path = test.info().outputPath(download.suggestedFilename());
  await download.saveAs(path);
  return path;
}

async function choose(page: Page, name: string, files: string[]) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, name).click()]);
  await chooser.setFiles(files);
}

async function signIn(page: Page, id: string, name: string) {
  await page.getByLabel('Student ID').fill(id);
  await page.getByLabel('Name').fill(name);
  await button(page, 'Start').click();
  const program = await page.locator('[data-question=loop] .fs-listing').innerText();
  return Number(/\$zero, (\d+)/.exec(program)?.[1]);
}

test('a quiz is written, verified, built, answered by two students and graded', async ({ page, context }) => {
  test.slow();
  context.on('dialog', (dialog) =>
    dialog.type() === 'confirm' ? dialog.accept() : expect(dialog.message()).toBe(''),
  );
  await page.goto('en/desk/');
  await expect(page.locator('[data-summary]')).toHaveText('4 verified');
  await write(page, QUIZ.replace('answer: 0', 'answer: 1'));
  await expect(page.locator('[data-remarks]')).toContainText(
    /34.*The stated answer is 1, but the engine gives 0/,
  );
  await expect(button(page, 'Hand out')).toBeDisabled();
  await write(page, QUIZ);
  await expect(page.locator('[data-summary]')).toHaveText('4 verified');
  await expect(page.locator('[data-item=loop]')).toContainText('20 variants with 20 different answers');
  await expectAccessible(page);
  const source = await saved(page, 'Save');
  await button(page, 'Hand out').click();
  const built = await saved(page, /^Graded quiz/);
  expect(readFileSync(built, 'utf8')).not.toMatch(/SECRET|31337|62674/);

  const student = await context.newPage();
  await student.setViewportSize({ width: 390, height: 800 });
  await context.setOffline(true);
  await student.goto(pathToFileURL(built).href);
  await expect(student.getByRole('heading', { level: 1 })).toHaveText(
    'Loops </script><img src=x onerror=alert(1)>',
  );
  const question = (id: string) => student.locator(`[data-question=${id}]`);

  // The loop runs 2 × passes + 1 instructions, and loses 4 cycles to the fill and 2 to each taken branch.
  const first = await signIn(student, '2026001', '张三');
  await question('loop')
    .getByLabel('Your answer')
    .fill(`${4 * first + 3}`);
  await question('selects').getByLabel('ForwardA').fill('10');
  await question('selects').getByLabel('ForwardB').fill('00');
  await question('double').getByRole('button', { name: /Edit/ }).click();
  await question('double').getByRole('textbox').fill('add $v0, $a0, $a0');
  await question('stalls').getByLabel('Your answer').fill('0');
  await student.reload();
  await expect(question('loop').getByLabel('Your answer')).toHaveValue(`${4 * first + 3}`);
  await expect(student.getByText('4 of 4 answered')).toBeVisible();
  await expectAccessible(student);
  expect(await student.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  const zhang = await saved(student, 'Save submission');
  await button(student, 'Erase my work').click();

  const second = await signIn(student, '2026002', '=HYPERLINK("x")<b>');
  expect(second).not.toBe(first);
  await question('loop')
    .getByLabel('Your answer')
    .fill(`${4 * second - 1}`);
  await question('selects').getByLabel('ForwardA').fill('10');
  await question('stalls').getByLabel('Your answer').fill('none at all');
  await expect(student.getByText('Not answered: 3.')).toContainText('Cannot be read in full: 2, 4.');
  const other = readFileSync(await saved(student, 'Save submission'), 'utf8');
  const pile = test.info().outputPath('pile.zip');
  const boasting = other.replace('{', '{ "score": 5, "variant": 0,');
  writeFileSync(
    pile,
    zipSync({ 'b.json': Buffer.from(boasting), 'cut.json': Buffer.from(other.slice(0, 90)) }),
  );

  await context.setOffline(false);
  await page.goto('en/gradebook/');
  await button(page, 'Choose from the desk').click();
  await button(page, /, version \w{16}$/).click();
  await expect(page.locator('.step').first()).toContainText(/Loops.*, version/);
  await choose(page, 'Choose a quiz file', [source]);
  await choose(page, 'Choose files or a zip', [zhang, pile]);
  await expect(page.getByText('2 students graded, 1 file not graded.')).toBeVisible();
  await expect(page.locator('[data-refused]')).toContainText('pile.zip/cut.json It is damaged');
  await expect(page.locator('[data-questions] tbody tr').first()).toContainText(/50.*fill.* \(1\)/is);
  await button(page, '2026002').click();
  await expectAccessible(page);
  expect(readFileSync(await saved(page, 'Save grades'), 'utf8')).toBe(
    '\ufeffID,Name,Total,Out of,Percent,loop,selects,double,stalls\r\n' +
      '2026001,张三,5,5,100,2,1,1,1\r\n' +
      `2026002,"'=HYPERLINK(""x"")<b>",0.5,5,10,0,0.5,0,0\r\n`,
  );
});

test('the desk’s practice build gives feedback offline, and its exports are well-formed', async ({
  page,
  context,
}) => {
  await page.goto('en/desk/');
  await write(page, QUIZ);
  await button(page, 'Hand out').click();
  // The dialog's styles are shared with the workbench, and are easily left out of this page.
  await expect(page.getByRole('dialog')).toHaveCSS('width', '608px');
  const moodle = readFileSync(await saved(page, /^Moodle XML/), 'utf8');
  await expect(page.getByRole('dialog')).toContainText('double The platform cannot run a program');
  await expectAccessible(page);
  const qti = Object.values(unzipSync(readFileSync(await saved(page, /^QTI/)))).map((bytes) =>
    strFromU8(bytes),
  );
  const counts = await page.evaluate(
    (files) =>
      files
        .map((xml) => new DOMParser().parseFromString(xml, 'text/xml'))
        .map((xml) => ['parsererror', 'questiontext, item'].map((tags) => xml.querySelectorAll(tags).length)),
    [moodle, ...qti],
  );
  expect(counts).toEqual([
    [0, 23],
    [0, 0],
    [0, 23],
  ]);

  const built = await saved(page, /^Practice quiz/);
  await context.setOffline(true);
  await page.goto(pathToFileURL(built).href);
  const last = page.locator('#question-stalls');
  await last.getByLabel('Your answer').fill('0');
  await last.getByRole('button', { name: 'Check' }).click();
  await expect(last.locator('[data-solution]')).toBeVisible();
  await expect(page.getByText('1 of 5 points')).toBeVisible();
  await expectAccessible(page);
});

test('a shared link opens a quiz, and the one that it replaced can be had back', async ({ page }) => {
  await page.goto('en/desk/');
  await write(page, QUIZ);
  await button(page, 'Share').click();
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  await page.keyboard.press('Escape');
  await write(page, 'title: Half written');
  await page.goto(link);
  await expect(page.locator('[data-item=double]')).toBeVisible();
  await page.reload();
  await button(page, 'Open').click();
  await button(page, /Half written/).click();
  await expect(editorOf(page)).toHaveText('title: Half written');
});

test('the workbench’s program joins the quiz on the desk as a question', async ({ page }) => {
  await page.goto('en/desk/');
  await write(page, QUIZ);
  await page.goto('en/workbench/');
  await button(page, 'Make a question').click();
  await expect(page.locator('[data-summary]')).toHaveText('5 verified');
  await expect(page.locator('[data-item]').last()).toContainText('workbench-1');
  await button(page, 'Add a question').click();
  await button(page, /^Timing diagram/).click();
  await expect(page.locator('[data-summary]')).toHaveText('6 verified');
});

test('a quiz of the course is a page that marks answers, in RISC-V and in Chinese too', async ({ page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('zh-cn/quizzes/');
  await expect(page.locator('.sl-markdown-content li')).toHaveCount(9);
  await page.getByRole('link', { name: '2. 流水线数据通路' }).click();
  await page.locator('[data-quiz] astro-island:not([ssr])').waitFor({ state: 'attached' });
  await page.waitForLoadState();
  await button(page, 'RISC-V').click();
  await expect(page.locator('#question-overlap')).toContainText('lw t0, 4(s0)');
  const fill = page.locator('#question-fill');
  await expect(fill).toContainText('37 条指令');
  await fill.getByRole('textbox').fill('41');
  await page.keyboard.press('Enter');
  await expect(page.getByText('得分 1 / 7')).toBeVisible();
  await expectAccessible(page);
  await button(page, '换一套题').click();
  await expect(fill).toContainText('120 条指令');
});
