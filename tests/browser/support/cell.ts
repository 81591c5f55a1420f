import type { Locator, Page } from '@playwright/test';
import { expect } from './test.ts';

/** The visible version of a cell, scrolled into view and alive. */
export async function liveCell(page: Page, id: string): Promise<Locator> {
  const cell = page.locator(`[id="${id}"] > [data-cell]:visible`);
  await cell.scrollIntoViewIfNeeded();
  await expect(cell).toHaveAttribute('data-ready');
  return cell;
}

export const editorOf = (cell: Locator) => cell.locator('.cm-content');

/** Replaces a cell's program, as pasting over it would. */
export async function rewrite(cell: Locator, source: string) {
  if ((await editorOf(cell).count()) === 0) await cell.getByRole('button', { name: /^(Edit|编辑)$/ }).click();
  await editorOf(cell).press('ControlOrMeta+a');
  await (source ? cell.page().keyboard.insertText(source) : cell.page().keyboard.press('Delete'));
}

export const expectCycles = (cell: Locator, cycles: number) =>
  expect(cell.locator('[data-totals]')).toHaveAttribute('data-cycles', String(cycles));

/** The transport's slider, whose value is the cursor. */
export const cursorOf = (cell: Locator) => cell.getByRole('slider', { name: /^(Cycle|周期)$/ });
