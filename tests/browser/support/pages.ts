import type { Page } from '@playwright/test';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SITE } from '../../../src/tooling/site.ts';
import { liveCell } from './cell.ts';
import { expect } from './test.ts';

export const builtPages = () =>
  readdirSync(SITE, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.html'))
    .map((name) => name.replaceAll('\\', '/'))
    .map((file) => ({
      file,
      path: file.replace(/index\.html$/, ''),
      html: readFileSync(join(SITE, file), 'utf8'),
    }));

/** Scrolls to each cell and each other live figure, and waits for its script. */
export async function wakeEveryFigure(page: Page) {
  for (const id of await page.locator('.cell[id]:visible').evaluateAll((cells) => cells.map(({ id }) => id)))
    await liveCell(page, id);
  for (const figure of await page.locator('astro-island:has(> :visible)').all()) {
    await figure.locator('> :visible').first().scrollIntoViewIfNeeded();
    await expect(figure).not.toHaveAttribute('ssr');
  }
}
