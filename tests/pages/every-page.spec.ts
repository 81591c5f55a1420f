import { builtPages, wakeEveryFigure } from '../browser/support/pages.ts';
import { expect, expectAccessible, test } from '../browser/support/test.ts';

const LOOKS = [
  { colorScheme: 'light', width: 1440, isa: 'mips' },
  { colorScheme: 'dark', width: 390, isa: 'riscv' },
] as const;

for (const { path } of builtPages()) {
  for (const { colorScheme, width, isa } of LOOKS) {
    test(`/${path} passes axe, fits and logs no error: ${colorScheme}, ${width}, ${isa}`, async ({
      page,
    }) => {
      await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
      await page.setViewportSize({ width, height: 900 });
      await page.goto(`./${path}`, { waitUntil: 'networkidle' });
      await page.evaluate((chosen) => (document.documentElement.dataset.isa = chosen), isa);
      await wakeEveryFigure(page);
      for (const exercise of await page.locator('[data-exercise]:visible').all()) {
        await exercise.dispatchEvent('pointermove');
        await expect(exercise).toHaveAttribute('data-ready');
      }
      await page.evaluate(() => scrollTo(0, 0));
      await expectAccessible(page);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    });
  }
}
