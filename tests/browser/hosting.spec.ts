import { appendFileSync, cpSync, existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { serveSite } from '../../src/cli/site-server.ts';
import { SITE } from '../../src/tooling/site.ts';
import { expectCycles, liveCell, rewrite } from './support/cell.ts';
import { answer, exerciseOn, expectVerdict } from './support/exercise.ts';
import { builtPages } from './support/pages.ts';
import { expect, test } from './support/test.ts';

const COUNT = 'forwarding-count-cycles';

/** The page for a missing address can be served at any depth, so its script makes its links. */
const pagesByFile = () =>
  new Map(
    builtPages()
      .filter(({ file }) => file !== '404.html')
      .map(({ file, html }) => [file, html]),
  );

test('no built page gives one id to two elements, such as a cell and a heading', () => {
  const repeated = builtPages().flatMap(({ file: name, html }) => {
    const ids = [...html.matchAll(/<[a-z][^<>]*?\sid="([^"]+)"/g)].map(([, id]) => id);
    return ids.filter((id, i) => ids.indexOf(id) < i).map((id) => `${name}#${id}`);
  });
  expect(repeated).toEqual([]);
});

test('every link, anchor and asset of the built site exists, and none names the root or loads from another host', () => {
  const texts = pagesByFile();
  const broken: string[] = [];
  let checked = 0;
  for (const [name, html] of texts) {
    for (const [, tag, link] of html.matchAll(/<([a-z-]+)\b[^<>]*?\s(?:href|src|component-url)="([^"]+)"/g)) {
      const { origin, pathname, hash } = new URL(link, `http://site/root/${name}`);
      if (link.startsWith('data:') || (tag === 'a' && origin !== 'http://site')) continue;
      const target = decodeURIComponent(pathname)
        .replace(/^\/root\//, '')
        .replace(/(^|\/)$/, '$1index.html');
      const anchor = /^#[^.]+$/.test(hash) ? `id="${decodeURIComponent(hash.slice(1))}"` : '';
      const found =
        origin === 'http://site' && pathname.startsWith('/root/') && existsSync(join(SITE, target));
      if (!found || (anchor && !texts.get(target)?.includes(anchor))) broken.push(`${name}: ${link}`);
      checked++;
    }
  }
  expect(broken).toEqual([]);
  expect(checked).toBeGreaterThan(1000);
});

async function search(page, words) {
  await page.locator('site-search button').first().click();
  await page.locator('site-search input').fill(words);
  return page.locator('site-search .pagefind-ui__result-link');
}

test('the same build works under a sub-path, with its languages, its search and its workbench', async ({
  page,
}) => {
  const server = await serveSite(SITE, { base: '/~teacher/course/' });
  try {
    await page.goto(server.url);
    await expect(page).toHaveURL(`${server.url}en/`);
    await expect((await search(page, 'delay slot')).first()).toHaveAttribute(
      'href',
      /^\/~teacher\/course\/en\//,
    );

    await page.goto(`${server.url}en/guide/#steps`);
    await page.getByRole('banner').getByRole('link', { name: '中文' }).click();
    await expect(page).toHaveURL(`${server.url}zh-cn/guide/#steps`);
    await expect(
      (await search(page, '延迟槽')).and(page.locator('[href*="/zh-cn/control/"]')).first(),
    ).toBeVisible();

    await page.goto(server.url);
    await expect(page, 'the chosen language outlasts the browser’s').toHaveURL(`${server.url}zh-cn/`);

    await page.goto(`${server.url}en/guide/`);
    await (await liveCell(page, 'steps')).getByText('Open in the workbench').click();
    await expect(page).toHaveURL(/\/~teacher\/course\/en\/workbench\//);
  } finally {
    server.close();
  }
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('after one visit the course works with its host gone, and an update keeps the progress', async ({
    page,
  }) => {
    const copy = mkdtempSync(join(tmpdir(), 'fivestage-site-'));
    cpSync(SITE, copy, { recursive: true });
    let server = await serveSite(copy, { base: '/course/' });
    try {
      await page.goto(`${server.url}en/`);
      await page.waitForFunction(() => navigator.serviceWorker.controller !== null, undefined, {
        timeout: 80_000,
      });
      server.close();

      await page.goto(`${server.url}zh-cn/guide/`);
      const cell = await liveCell(page, 'steps');
      await rewrite(cell, 'nop');
      await expectCycles(cell, 5);
      await page.goto(`${server.url}en/forwarding/`);
      await answer(exerciseOn(page, COUNT), '8');
      await expectVerdict(exerciseOn(page, COUNT), 'right');
      await expect((await search(page, 'delay slot')).first()).toBeVisible();

      appendFileSync(join(copy, 'service-worker.js'), '\n// A later version.');
      server = await serveSite(copy, { base: '/course/', port: Number(new URL(server.url).port) });
      await page.reload();
      await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
      await Promise.all([
        page.waitForEvent('load'),
        page.locator('[data-update]').getByRole('button').click(),
      ]);
      await expect(page.locator('[data-update]')).toBeHidden();
      await expect(page.locator('[data-solved]')).toHaveText('1');
    } finally {
      server.close();
      rmSync(copy, { recursive: true });
    }
  });
});
