import type { BrowserContext } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { CATALOGUES } from '../../src/locales/catalogues.ts';
import { type Locale, LOCALES, messages } from '../../src/locales/index.ts';
import { SITE } from '../../src/tooling/site.ts';
import { wakeEveryFigure } from './support/pages.ts';
import { expect, test } from './support/test.ts';

/** The fixed texts of a catalogue that are too long to be in a script by chance. */
const phrasesOf = (words: unknown): string[] =>
  typeof words === 'string'
    ? [words].filter((text) => Buffer.byteLength(text) >= 30)
    : Object.values(typeof words === 'object' ? { ...words } : {}).flatMap(phrasesOf);

/** Watches the scripts that pages and their workers fetch, and names the catalogues of a language that these hold. */
function watchScripts(context: BrowserContext): (locale: Locale) => string[] {
  let scripts = '';
  context.on('request', (request) => {
    const script = /\/(_astro\/.*\.js)$/.exec(request.url())?.[1];
    if (script) scripts += readFileSync(`${SITE}/${script}`, 'utf8');
  });
  // A script may share a sentence with a catalogue, as the schema of quizzes does.
  const hasMostOf = (phrases: string[]) =>
    phrases.filter((one) => scripts.includes(one)).length > phrases.length / 2;
  // A generated question has its prompt in every language.
  return (locale) =>
    Object.entries(CATALOGUES[locale])
      .filter(([name, words]) => name !== 'prompts' && hasMostOf(phrasesOf(words)))
      .map(([name]) => name);
}

const PAGES = { workbench: 'workbench', desk: 'desk', practice: 'answering', class: 'classroom' };

for (const locale of LOCALES) {
  const others = LOCALES.filter((other) => other !== locale);

  for (const [name, catalogue] of Object.entries(PAGES))
    test(`${locale}/${name} fetches only its own language`, async ({ page, context }) => {
      const heldIn = watchScripts(context);
      await page.goto(`${locale}/${name}/`, { waitUntil: 'networkidle' });
      await expect.poll(() => heldIn(locale)).toContain(catalogue);
      expect(others.flatMap(heldIn)).toEqual([]);
    });

  test(`a chapter in ${locale} fetches the words of exercises only when one is used`, async ({
    page,
    context,
  }) => {
    const heldIn = watchScripts(context);
    await page.goto(`${locale}/forwarding/`);
    await wakeEveryFigure(page);
    expect(heldIn(locale)).toContain('datapath');
    for (const later of ['answering', 'exercises', 'kinds', 'workbench', 'desk', 'classroom', 'lab'])
      expect(heldIn(locale)).not.toContain(later);

    const exercise = page.locator('[data-exercise]:visible').first();
    await exercise.getByRole('button', { name: messages('answering', locale).hint }).click();
    await expect(exercise).toContainText(messages('answering', locale).hintNumber(1));
    expect(heldIn(locale)).toContain('exercises');
    expect(others.flatMap(heldIn)).toEqual([]);
  });

  test(`the lab's worker writes tests in ${locale}, and fetches no other language`, async ({
    page,
    context,
  }) => {
    const heldIn = watchScripts(context);
    await page.goto(`${locale}/lab/`);
    await wakeEveryFigure(page);
    const { generate, use } = messages('labPage', locale).tests;
    for (const name of [generate, use]) await page.getByRole('button', { name }).click();
    const [, ending] = messages('labTests', locale).heading(1, 1, '', '|', [1, 2], false);
    await expect(page.locator('astro-island:has(> :visible)')).toContainText(ending.split('|')[0]);
    expect(others.flatMap(heldIn)).toEqual([]);
  });
}

test('the English desk hands out a quiz in Chinese', async ({ page }) => {
  await page.goto('en/desk/');
  await page.getByRole('button', { name: 'Hand out' }).click();
  await page.getByRole('dialog').getByLabel('Language').selectOption('简体中文');
  for (const [output, words] of [
    [/^Moodle XML/, '假定'],
    [/^Graded quiz/, `<noscript>${messages('player', 'zh-cn').needsScript}`],
  ] as const) {
    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: output }).click();
    expect(readFileSync(await (await download).path(), 'utf8')).toContain(words);
  }
});
