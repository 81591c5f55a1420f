import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import type { Locator, Page } from '@playwright/test';
import { expect } from './test.ts';

export const source = (text: string) => ({ files: [{ name: 'main.s', text }] });

/** Written with Node's zlib and not with the product's code, as another tool would make a link. */
export const fragment = (work: unknown) => `v1.${deflateSync(JSON.stringify(work)).toString('base64url')}`;

/** The workbench, once its editor and its views have arrived. */
export async function liveDesk(page: Page): Promise<Locator> {
  await expect(page.locator('.cm-content')).toBeVisible();
  await expect(page.locator('[data-view]:not(:has(*))')).toHaveCount(0);
  return page.locator('main');
}

export async function openWork(page: Page, work: unknown, locale = 'en'): Promise<Locator> {
  await page.goto(`${locale}/workbench/#${fragment(work)}`);
  return liveDesk(page);
}

export const press = (scope: Page | Locator, name: string | RegExp) =>
  scope.getByRole('button', { name, exact: true }).click();

/** Presses a button that saves a file. */
export async function saved(page: Page, button: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

export async function chooseFiles(page: Page, files: Record<string, string | Uint8Array>) {
  await press(page, 'Open');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), press(page, 'Choose files')]);
  await chooser.setFiles(
    Object.entries(files).map(([name, bytes]) => ({ name, mimeType: '', buffer: Buffer.from(bytes) })),
  );
}

/** 2 instructions + 1 stall + 4 to fill: 7 cycles. Without forwarding, 8. */
export const LOAD_USE = 'lw $t0, 0($gp)\nadd $t1, $t0, $t0';
