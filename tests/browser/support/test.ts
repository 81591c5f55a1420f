import { test as base, type BrowserContext, expect, type Page } from '@playwright/test';
import { readFileSync } from 'node:fs';

export { expect };

/** Collects the errors that a context's pages log or throw, and their requests to other hosts. */
export function watchForFaults(context: BrowserContext): string[] {
  const faults: string[] = [];
  context.on('console', (message) => {
    if (message.type() === 'error' || message.text().includes('hydration_'))
      faults.push(`console: ${message.text()} (${message.location().url})`);
  });
  context.on('weberror', (error) => faults.push(`uncaught: ${error.error().stack}`));
  context.on('request', (request) => {
    const { protocol, hostname } = new URL(request.url());
    if (protocol.startsWith('http') && !['127.0.0.1', 'localhost'].includes(hostname))
      faults.push(`request to another host: ${request.url()}`);
  });
  return faults;
}

/** Fails on any fault of a page. A test that provokes one takes it out of `faults`. */
export const test = base.extend<{ faults: string[] }>({
  faults: [
    async ({ context }, use) => {
      const faults = watchForFaults(context);
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

const AXE = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

/** Runs axe on the page, or on the part that a selector names. */
export async function expectAccessible(page: Page, selector = 'html') {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${AXE};undefined`);
  const violations = await page.evaluate(async (part) => {
    // Describing every element that passes would take most of the time.
    const found = await window.axe.run(part === 'html' ? document : part, { resultTypes: ['violations'] });
    return found.violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `${id}: ${node.target}: ${node.failureSummary}`),
    );
  }, selector);
  expect(violations).toEqual([]);
}
