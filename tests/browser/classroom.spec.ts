import type { Browser, Page } from '@playwright/test';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { verify } from '../../src/questions/verifying/verify.ts';
import { questionsFor } from '../../src/quiz/quiz.ts';
import { readQuizFile } from '../../src/quiz/read.ts';
import { CLASS_QUIZ, startClass } from '../support/classroom.ts';
import { ENTER_BY_KEYBOARD } from './support/keyboard.ts';
import { test as base, expect, expectAccessible, watchForFaults } from './support/test.ts';

/** A browser logs every request that fails or is refused, which these tests bring about on purpose. */
const unprovoked = (faults: string[]) =>
  faults.filter((fault) => !/Failed to load resource.*\/class-api\//.test(fault));

/** Loopback counts as a secure context and a room's address does not, so what only such a context has is taken away. */
function withoutSecureContext() {
  for (const name of ['subtle', 'randomUUID']) Reflect.deleteProperty(Crypto.prototype, name);
  for (const name of ['clipboard', 'serviceWorker', 'locks', 'storage', 'wakeLock'])
    Reflect.deleteProperty(Navigator.prototype, name);
}

async function openPhone(browser: Browser, locale: string) {
  const context = await browser.newContext({
    viewport: { width: 390, height: 844 },
    isMobile: true,
    hasTouch: true,
    locale,
  });
  await context.addInitScript(withoutSecureContext);
  return { context, faults: watchForFaults(context) };
}

const test = base.extend({
  async start({ faults }, use) {
    const folder = mkdtempSync(join(tmpdir(), 'fivestage-class-'));
    const servers = [];
    await use(
      async (...args) => servers[servers.push(await startClass([CLASS_QUIZ, '--data', folder, ...args])) - 1],
    );
    for (const server of servers) await server.kill();
    rmSync(folder, { recursive: true });
    faults.splice(0, Infinity, ...unprovoked(faults));
  },
  async phone({ browser }, use) {
    const phones = [];
    await use(async (address, locale = 'en') => {
      phones.push(await openPhone(browser, locale));
      const page = await phones.at(-1).context.newPage();
      await page.goto(address);
      return page;
    });
    for (const { context } of phones) await context.close();
    expect(unprovoked(phones.flatMap(({ faults }) => faults))).toEqual([]);
  },
});
test.slow();

const press = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true }).click();
const expectStatus = (page: Page, status: string) =>
  expect(page.locator('[data-status]')).toHaveAttribute('data-status', status);
const blankOf = (page: Page) => page.getByRole('textbox', { name: /Your answer|你的答案/ });
const SEND = /^(Send|Send again|提交|重新提交)$/;

async function enter(page: Page, name: string, code?: string) {
  if (code) await page.getByRole('textbox').first().fill(code);
  await page.getByRole('textbox').last().fill(name);
  await press(page, /^(Join|加入)$/);
}

/** A phone fetches the script of its feedback while a question is open. The network must not go before that has come. */
async function fetchedAhead(page: Page) {
  await expect(blankOf(page)).toBeVisible();
  const scripts = await page
    .locator('link[rel=modulepreload]')
    .evaluateAll((links) => links.map((link) => link.href));
  await page.evaluate(
    `Promise.all(${JSON.stringify(scripts)}.map((url) => import(url))).then(() => undefined)`,
  );
  await page.waitForFunction(() =>
    [...document.querySelectorAll('link[rel=stylesheet]')].every((link) => link.sheet),
  );
}

async function send(page: Page, answer: string, status = 'saved') {
  await blankOf(page).fill(answer);
  await press(page, SEND);
  await expectStatus(page, status);
}

async function save(page: Page) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Grades (CSV)')]);
  return readFileSync(await file.path(), 'utf8');
}

test('an instructor and three phones go through a class, and through a crash of its server', async ({
  page,
  start,
  phone,
}) => {
  const server = await start();
  const addresses = [];
  page.on('request', (request) => addresses.push(request.url().split('#')[0], request.headers().referer));
  await page.goto(server.link);
  await expect(page.locator('[data-code]')).toHaveText(server.code);
  expect(page.url()).toBe(`${server.origin}/en/class/teach/`);
  await expectAccessible(page);

  await expect(page.locator('svg[data-link]')).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  const scanned = await page.locator('svg[data-link]').getAttribute('data-link');
  const [ada, bo, fang] = [
    await phone(scanned),
    await phone(`${server.origin}/join`),
    await phone(scanned, 'zh-CN'),
  ];
  const MARKUP = '<img src=x onerror=alert(1)>';
  await enter(ada, 'Ada');
  await expect(ada.getByText('You are in.')).toBeVisible();
  await enter(bo, 'Bo', 'AAAAAA');
  await expect(bo.getByRole('alert')).toContainText('not the code of this class');
  await enter(bo, 'ada', server.code.toLowerCase());
  await expect(bo.getByRole('alert')).toContainText('Someone has joined with this name');
  await expectAccessible(bo);
  await enter(bo, MARKUP);
  await enter(fang, '王芳');
  await expect(page.getByText('3 students joined')).toBeVisible();

  await press(page, 'Open the question');
  await send(ada, 'seven?', 'unanswered');
  await expect(ada.locator('[data-verdict=unreadable]')).toBeVisible();
  await send(ada, '7');
  await expectAccessible(ada);
  await expect(page.locator('[data-answered]')).toHaveText('1 of 3 answered');

  for (const student of [ada, bo, fang]) await fetchedAhead(student);
  await server.kill();
  await expect(page.locator('[data-lost]')).toBeVisible();
  await send(bo, '6', 'held');
  await send(fang, '6', 'held');
  // This phone sleeps through the restart, and the browser throws its page away.
  await fang.goto('about:blank');
  await start();
  await expectStatus(bo, 'saved');
  await expect(ada.locator('[data-offline]')).toBeHidden();
  await expect(page.locator('[data-answered]')).toHaveText('2 of 3 answered');
  await fang.goto(scanned);
  await expectStatus(fang, 'saved');
  await press(fang, SEND);
  await ada.reload();
  await expect(blankOf(ada)).toHaveValue('7');
  await expect(page.locator('[data-answered]')).toHaveText('3 of 3 answered');

  await press(page, 'Close for discussion');
  await expect(page.locator('[data-histogram] li')).toHaveText([/6\s+2 67%/, /7\s+1 33%/]);
  await expectStatus(ada, 'counted');
  await expect(blankOf(ada)).toBeDisabled();
  await press(page, 'Ask again');
  for (const [student, answer] of [
    [ada, '7'],
    [bo, '7'],
    [fang, '6'],
  ])
    await send(student, answer);
  await press(page, 'Close and mark');
  await expect(page.locator('[data-group=right] [data-when]')).toHaveText(['1', '2']);
  await expect(page.locator('[data-group=load-forwarded-in-time] [data-when]')).toHaveText(['2', '1']);
  await expectAccessible(page);
  await expect(fang.locator('[data-verdict], [data-solution]')).toHaveCount(0);

  await press(page, 'Reveal the solution');
  await expect(ada.locator('[data-verdict=right]')).toBeVisible();
  await expect(fang.locator('[data-misconception=load-forwarded-in-time]')).toBeVisible();
  // The solution's code is fetched on demand, and its styles must come with it.
  await expect(fang.locator('[data-solution] [data-stage=EX]').first()).toHaveCSS(
    'background-color',
    'rgb(251, 239, 176)',
  );
  await expectAccessible(fang);
  await expect(page.locator('[data-view=diagram] table').first()).toBeVisible();
  for (let i = 0; i < 3; i++) await page.keyboard.press('PageDown');
  await expectAccessible(page);
  await press(page, 'Datapath');
  await expect(page.locator('[data-view=datapath]').getByText('ALU', { exact: true }).first()).toBeVisible();
  await expect(page.getByRole('slider', { name: 'Cycle' })).toHaveValue('4');

  await press(page, 'Open the question');
  await bo.getByRole('button', { name: 'Move up 3,' }).tap();
  for (const student of [ada, bo]) await press(student, 'Send');
  await expect(page.locator('[data-answered]')).toHaveText('2 of 3 answered');
  await press(page, 'Close and mark');
  await expect(page.locator('[data-board] td')).toHaveText(['1', '7', '1', '2', '8', '1']);
  expect(await page.content()).not.toMatch(new RegExp(`\\bAda\\b|王芳|onerror=alert|${server.secret}`));
  await page.getByLabel('Show names').check();
  await expect(page.locator('[data-board] bdi')).toHaveText([MARKUP, 'Ada']);

  await press(page, 'Results');
  const grades = [
    '\ufeffID,Name,Total,Out of,Percent,load-use,schedule',
    `${MARKUP},${MARKUP},3,3,100,1,2`,
    'Ada,Ada,1,3,33.33,1,0',
    '王芳,王芳,0,3,0,0,0',
    '',
  ];
  expect((await save(page)).split('\r\n')).toEqual(grades);
  await expectAccessible(page);
  expect(addresses.join()).not.toContain(server.secret);
});

test('a student changes phone, an answer comes late, and the class is read again during the next', async ({
  page,
  start,
  phone,
}) => {
  const server = await start();
  await page.goto(`${server.origin}/teach`);
  await expect(page.getByText('needs the instructor’s secret link')).toBeVisible();
  await page.goto(server.link);
  const [old, other] = [
    await phone(`${server.origin}/join/${server.code}`),
    await phone(`${server.origin}/join/${server.code}`),
  ];
  await old.getByRole('link', { name: '中文' }).click();
  await expect(old.getByLabel('课堂码')).toHaveValue(server.code);
  await old.getByRole('link', { name: 'English' }).click();
  await expect(old.getByLabel('Class code')).toBeVisible();
  await enter(old, 'Ada');
  await press(page, 'Open the question');
  await send(old, '6');

  await press(page, 'Students');
  await page.getByLabel('Show names').check();
  await enter(other, 'Ada');
  const ticket = await other.locator('[data-ticket]').textContent();
  page.once('dialog', (dialog) => dialog.accept(ticket));
  await press(page, 'Release');
  await expectAccessible(page);
  await expect(old.getByText('no longer in the class')).toBeVisible();
  await press(other, 'Join');
  await expect(blankOf(other)).toHaveValue('6');

  await fetchedAhead(other);
  await other.context().setOffline(true);
  await send(other, '7', 'held');
  await press(page, 'Close and mark');
  await expect(page.locator('[data-histogram]')).toBeVisible();
  await other.context().setOffline(false);
  await expectStatus(other, 'late');
  await press(page, 'Count late answers');
  await expectStatus(other, 'counted');

  await server.kill();
  await page.goto((await start('--new')).link);
  await press(page, 'Results');
  await press(page, `Open ${server.code}`);
  await expect(page.locator('[data-group=right] [data-when]')).toHaveText('1');
  await press(page, 'Results');
  expect(await save(page)).toContain('Ada,Ada,1,1,100,1');
});

test('every kind of question fits a phone, and is answered there', async ({ start, phone }) => {
  const { origin, code, teacher } = await start();
  const page = await phone(`${origin}/join/${code}`);
  await enter(page, 'Ada');
  const questions = questionsFor(readQuizFile(readFileSync(CLASS_QUIZ)).quiz, code);
  expect(new Set(questions.map(({ kind }) => kind))).toEqual(new Set(Object.keys(ENTER_BY_KEYBOARD)));
  const overflow = () => page.evaluate(() => document.documentElement.scrollWidth - 390);
  for (const [i, question] of questions.entries()) {
    const { solved } = verify(question).exercise;
    await teacher.ask(question.id, i + 1);
    await expectStatus(page, 'unanswered');
    await ENTER_BY_KEYBOARD[question.kind](page.locator('form'), solved.task, solved.key);
    expect(await overflow(), question.kind).toBe(0);
    await page.getByRole('button', { name: 'Send' }).tap();
    await expectStatus(page, 'saved');
    await teacher.phase('revealed', i + 1);
    await expect(page.locator('[data-verdict]'), question.kind).toHaveAttribute('data-verdict', 'right');
    expect(await overflow(), question.kind).toBe(0);
  }
});
