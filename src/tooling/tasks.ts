// What the scripts of package.json do: `node src/tooling/tasks.ts TASK [ARGUMENTS]`.
import { parseArgs } from 'node:util';
import { runTool } from './command.ts';
import { serveSite } from '../cli/site-server.ts';
import { buildSite, buildSiteIfStale, SITE } from './site.ts';

const USUAL_PORT = 4321;

async function start(args: string[]): Promise<void> {
  const { values } = parseArgs({ args, options: { port: { type: 'string' }, host: { type: 'string' } } });
  const asked = values.port ?? process.env.PORT;
  buildSiteIfStale();
  const listen = (port: number): ReturnType<typeof serveSite> =>
    serveSite(SITE, { port, host: values.host, base: process.env.FIVESTAGE_BASE });
  const { url } = await (asked ? listen(Number(asked)) : listen(USUAL_PORT).catch(() => listen(0)));
  console.log(`\nFive Stages is at ${url}\nPress Ctrl+C to stop.`);
}

function types(): void {
  // astro check covers the .ts files as tsc would, and the .astro files too.
  runTool('astro', 'check', '--minimumSeverity', 'warning');
  runTool('svelte-check', '--tsconfig', './tsconfig.json', '--fail-on-warnings');
}

async function browser(args: string[]): Promise<void> {
  (await import('./browser.ts')).installBrowserIfMissing();
  buildSiteIfStale();
  runTool('playwright', 'test', '-c', 'tests/playwright.config.ts', ...args);
}

const TASKS: Record<string, (args: string[]) => void | Promise<void>> = {
  start,
  types,
  browser,
  site: buildSite,
  dev: (args) => runTool('astro', 'dev', ...args),
};

const [task, ...args] = process.argv.slice(2);
try {
  await TASKS[task](args);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
