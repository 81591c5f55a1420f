// Times cells in a real browser, on the built site.
import { chromium, type Locator } from 'playwright';
import { launchOptions } from '../../src/tooling/browser.ts';
import { serveSite } from '../../src/cli/site-server.ts';
import { buildSiteIfStale, SITE } from '../../src/tooling/site.ts';
import { liveCell, rewrite } from '../browser/support/cell.ts';
import type { Figure } from './figure.ts';

export const FIFTY_LINES = Array.from({ length: 10 }, (_, i) =>
  [
    `lw $t0, ${4 * i}($gp)`,
    'add $t1, $t0, $t0',
    'sub $t2, $t1, $t0',
    'or $t3, $t2, $t1',
    'sw $t3, 64($gp)',
  ].join('\n'),
).join('\n');
// 2 instructions, 200,000 passes of 5 cycles, less the last pass's 2, and 4 to fill.
export const MILLION_CYCLES =
  'li $t0, 200000\nloop: xor $t1, $t1, $t0\naddi $t0, $t0, -1\nbne $t0, $zero, loop';

/** Milliseconds from an action until script, style and layout are done; for a scroll, from frame to frame. */
export const time = (cell: Locator, action: 'edit' | 'step' | 'scroll', rounds: number) =>
  cell.evaluate(
    async (root, { action, rounds }) => {
      const frame = () => new Promise(requestAnimationFrame);
      const times = [];
      for (let i = 0; i < rounds; i++) {
        if (action !== 'scroll') await frame().then(() => new Promise((idle) => setTimeout(idle, 30)));
        const start = performance.now();
        if (action === 'scroll') {
          root.querySelector('[data-cycle-scroller]').scrollLeft += 16;
          await frame();
        } else {
          if (action === 'step') root.querySelector('[aria-keyshortcuts=N]').click();
          else {
            const clipboardData = new DataTransfer();
            clipboardData.setData('text/plain', 'nop\n');
            root.querySelector('.cm-content').dispatchEvent(new ClipboardEvent('paste', { clipboardData }));
          }
          for (let tick = 0; tick < 10; tick++) await null;
          root.getBoundingClientRect();
        }
        times.push(performance.now() - start);
      }
      return times.sort((a, b) => a - b);
    },
    { action, rounds },
  );

export const median = (name: string, atMost: number, times: number[]): Figure => ({
  name: `${name}, median`,
  value: times[times.length >> 1],
  unit: 'ms',
  atMost,
});

export async function measure(): Promise<Figure[]> {
  buildSiteIfStale();
  const server = await serveSite(SITE);
  const browser = await chromium.launch(launchOptions());
  try {
    const figures: Figure[] = [];
    const page = await browser.newPage({ viewport: { width: 1440, height: 1400 }, serviceWorkers: 'block' });
    await page.goto(`${server.url}en/guide/`);
    for (const [id, views] of [
      ['long', 'diagram'],
      ['views', 'diagram and datapath'],
    ]) {
      const cell = await liveCell(page, id);
      await rewrite(cell, FIFTY_LINES);
      await cell.locator('[data-cycles="64"]').waitFor();
      await page.keyboard.press('ControlOrMeta+Home');
      figures.push(median(`an edit of a 50-line program, ${views}`, 50, await time(cell, 'edit', 15)));
      figures.push(median(`a step, ${views}`, 16, await time(cell, 'step', 50)));
    }
    const cell = await liveCell(page, 'long');
    await rewrite(cell, MILLION_CYCLES);
    await cell.locator('[data-cycles="1000004"]').waitFor();
    await cell.getByRole('slider').fill('500000');
    await cell.locator('[data-place^="500000-"]').first().waitFor();
    return [...figures, median('a frame of scrolling a million cycles', 17, await time(cell, 'scroll', 150))];
  } finally {
    await browser.close();
    server.close();
  }
}
