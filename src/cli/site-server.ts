import { serve } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { originOf } from './listening.ts';

export interface SiteServer {
  readonly url: string;
  close(): void;
}

/** Answers with the files of a built site, as a static host would. */
export const siteApp = (root: string, prefix = ''): Hono =>
  new Hono()
    // A page's links are relative, so its address must end with a slash.
    .get('*', async (context, next) => {
      const folder = /\/([\w-]+)$/.exec(context.req.path)?.[1];
      return folder ? context.redirect(`./${folder}/${new URL(context.req.url).search}`) : next();
    })
    .use(`${prefix}/*`, serveStatic({ root, rewriteRequestPath: (path) => path.slice(prefix.length) }))
    .notFound(async (context) => context.html(await readFile(join(root, '404.html'), 'utf8'), 404));

/** Port 0 is any free one. */
export function serveSite(
  root: string,
  { port = 0, host = '127.0.0.1', base = '/' } = {},
): Promise<SiteServer> {
  const prefix = base.replace(/\/$/, '');
  const app = siteApp(root, prefix);
  return new Promise((resolve, reject) => {
    const server = serve({ fetch: app.fetch, port, hostname: host }, (address) =>
      resolve({ url: `${originOf(host, address.port)}${prefix}/`, close }),
    );
    function close(): void {
      server.close();
      if ('closeAllConnections' in server) server.closeAllConnections();
    }
    server.once('error', reject);
  });
}
