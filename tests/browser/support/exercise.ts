import type { Locator, Page } from '@playwright/test';
import { expect } from './test.ts';

export const exerciseOn = (page: Page, id: string) =>
  page.locator(`[id="exercise-${id}"] > [data-exercise]:visible`);

export async function answer(exercise: Locator, text: string) {
  await exercise.getByRole('textbox').fill(text);
  await exercise.getByRole('button', { name: /^(Check|检查)$/ }).click();
}

export const expectVerdict = (exercise: Locator, status: string) =>
  expect(exercise.locator('[data-verdict]')).toHaveAttribute('data-verdict', status);
