// What the scripts of package.json do: `node src/tooling/tasks.ts TASK [ARGUMENTS]`.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { serveCourse } from '../cli/serve.ts';
import { buildPackage } from './bundle.ts';
import { runTool } from './command.ts';
import { checkImports } from './imports.ts';
import { buildSite, buildSiteIfStale, SITE } from './site.ts';

async function start(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { port: { type: 'string' }, host: { type: 'string' } } });
  const asked = values.port ?? process.env.PORT;
  buildSiteIfStale();
  const port = asked ? Number(asked) : undefined;
  await serveCourse(SITE, { port, host: values.host ?? '127.0.0.1' });
}

function types(): void {
  // astro check covers the .ts files as tsc would, and the .astro files too.
  runTool('astro', 'check', '--minimumSeverity', 'warning');
  runTool('svelte-check', '--tsconfig', './tsconfig.json', '--fail-on-warnings');
}

/** Runs these scripts of package.json side by side, and fails if any does. */
async function together(scripts: string[]): Promise<void> {
  const exits = await Promise.all(
    scripts.map((script) => once(spawn(`npm run ${script}`, { stdio: 'inherit', shell: true }), 'exit')),
  );
  const failed = scripts.filter((_, i) => exits[i][0] !== 0);
  if (failed.length > 0) throw new Error(`Failed: ${failed.join(', ')}`);
}

async function browser(args: string[]): Promise<void> {
  (await import('./browser.ts')).installBrowserIfMissing();
  buildSiteIfStale();
  runTool('playwright', 'test', '-c', 'tests/playwright.config.ts', ...args);
}

async function build(): Promise<void> {
  buildSite();
  await buildPackage();
  (await import('./declarations.ts')).writeDeclarations();
}

const TASKS: Record<string, (args: string[]) => void | Promise<void>> = {
  start,
  types,
  together,
  browser,
  build,
  imports: checkImports,
  site: buildSite,
  package: buildPackage,
  dev: (args) => runTool('astro', 'dev', ...args),
};

const [task, ...args] = process.argv.slice(2);
try {
  await TASKS[task](args);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
