import { defineConfig } from '@playwright/test';
import { launchOptions } from '../src/tooling/browser.ts';

export default defineConfig({
  projects: [
    { name: 'browser', testDir: './browser' },
    { name: 'pages', testDir: './pages' },
  ],
  testMatch: '**/*.spec.ts',
  outputDir: '../test-results',
  globalSetup: './browser/support/serve.ts',
  fullyParallel: true,
  forbidOnly: true,
  workers: Number(process.env.FIVESTAGE_TEST_WORKERS ?? 2),
  timeout: 90_000,
  expect: { timeout: 20_000 },
  reporter: 'list',
  use: {
    baseURL: process.env.FIVESTAGE_TEST_URL,
    viewport: { width: 1440, height: 900 },
    // Each test would otherwise fetch the whole course. hosting.spec.ts lets the worker run.
    serviceWorkers: 'block',
    launchOptions: launchOptions(),
  },
});
