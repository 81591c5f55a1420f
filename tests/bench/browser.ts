// Times the workbench in a real browser. It draws more than a cell does, and saves at every edit.
import { chromium } from 'playwright';
import { serveSite } from '../../src/cli/site-server.ts';
import { launchOptions } from '../../src/tooling/browser.ts';
import { buildSiteIfStale, SITE } from '../../src/tooling/site.ts';
import { ARRANGEMENTS } from '../../src/workbench/arrangements.ts';
import { openWork, source } from '../browser/support/workbench.ts';
import type { Figure } from './figure.ts';
import { FIFTY_LINES, median, MILLION_CYCLES, time } from './notebook.ts';

export async function measure(): Promise<Figure[]> {
  buildSiteIfStale();
  const server = await serveSite(SITE);
  const browser = await chromium.launch(launchOptions());
  try {
    const figures: Figure[] = [];
    const page = await browser.newPage({
      baseURL: server.url,
      viewport: { width: 1440, height: 900 },
      serviceWorkers: 'block',
    });
    for (const [name, views] of Object.entries(ARRANGEMENTS)) {
      const machine = name === 'units' ? { pipeline: 'out-of-order' } : {};
      const area = await openWork(page, { ...source(FIFTY_LINES), machine, views });
      await area
        .locator(`[data-view=${views.at(-1)}] > *`)
        .first()
        .waitFor();
      await area.locator('.cm-content').focus();
      figures.push(median(`an edit of a 50-line program, ${name} views`, 50, await time(area, 'edit', 15)));
      await area.locator('[aria-keyshortcuts=N]').focus();
      figures.push(median(`a step, ${name} views`, 16, await time(area, 'step', 50)));
    }
    const area = await openWork(page, { ...source(MILLION_CYCLES), cycle: 500_000 });
    await area.locator('[data-place^="500000-"]').first().waitFor();
    const frames = await time(area, 'scroll', 200);
    return [
      ...figures,
      median('a frame of scrolling a million cycles', 17, frames),
      { name: 'the same, 95th percentile', value: frames[Math.floor(frames.length * 0.95)], unit: 'ms' },
    ];
  } finally {
    await browser.close();
    server.close();
  }
}
