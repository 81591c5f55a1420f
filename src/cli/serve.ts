import type { Command } from 'commander';
import { existsSync } from 'node:fs';
import { fileFault } from './failure.ts';
import { builtPath } from './installation.ts';
import { listenOn } from './listening.ts';
import { wholeNumber } from './numbers.ts';

const USUAL_PORT = 4321;

interface ServeOptions {
  readonly port?: number;
  readonly host: string;
}

export async function serveCourse(site: string, { port, host }: ServeOptions): Promise<void> {
  if (!existsSync(site))
    throw fileFault(`fivestage: the course has not been built into ${site}. Run "npm run build".`);
  // Every other command starts sooner without a web server.
  const { serveSite } = await import('./site-server.ts');
  const { url } = await listenOn(host, port, USUAL_PORT, (at) => serveSite(site, { port: at, host }));
  console.log(`Five Stages is at ${url}\nPress Ctrl+C to stop.`);
}

export function addServe(program: Command): void {
  program
    .command('serve', { isDefault: true })
    .description('serve the course (the default)')
    .option('--port <n>', `the port; ${USUAL_PORT} if that is free`, wholeNumber(0, 65535))
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .allowExcessArguments()
    .action((options: ServeOptions, { args: [word] }: Command) => {
      if (word === undefined) return serveCourse(builtPath('site'), options);
      const names = program.commands.map((command) => command.name()).join(', ');
      return program.error(`fivestage: there is no command "${word}". The commands are: ${names}.`);
    });
}
