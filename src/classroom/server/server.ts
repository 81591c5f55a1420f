import { createAdaptorServer } from '@hono/node-server';
import { type Context, Hono } from 'hono';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Locale, LOCALES } from '../../locales/index.ts';
import { roomOrigins } from './addresses.ts';
import { assetsOf, type Site } from './assets.ts';
import { Grader } from './grader.ts';
import { instructorRoutes } from './instructor-routes.ts';
import { API, REFUSALS } from '../protocol.ts';
import type { ClassData } from './records.ts';
import { refuse, Refused } from './refusal.ts';
import { Room } from './room.ts';
import type { Store } from './store.ts';
import { studentRoutes } from './student-routes.ts';

/** A whole hall connects in the same second when the server comes back. */
const BACKLOG = 4096;

export interface ServerOptions {
  readonly host: string;
  readonly port: number;
  /** Answers every request that is not the classroom's own: the course, and the classroom's pages. */
  readonly site: Site;
  /** Without one, each browser gets its own. */
  readonly language?: Locale;
}

export interface ClassServer {
  readonly port: number;
  readonly room: Room;
  close(): void;
}

/** A language without its region or weight: `zh` of `zh-tw;q=0.9`. */
const baseOf = (tag: string): string => tag.trim().split(/[-_;]/)[0];

function appOf(room: Room, store: Store, { host, site, language }: ServerOptions): Hono {
  const pageOf = (context: Context, path: string): Response => {
    const accepted = context.req.header('accept-language')?.toLowerCase().split(',') ?? [];
    const spoken = accepted.flatMap((tag) => LOCALES.filter((locale) => baseOf(locale) === baseOf(tag)));
    return context.redirect(`/${language ?? spoken[0] ?? 'en'}/class/${path}`);
  };
  const origins = (): string[] => roomOrigins(host, room.record.port);
  return new Hono()
    .route(`${API}/student`, studentRoutes(room))
    .route(`${API}/instructor`, instructorRoutes(room, store, origins))
    .all(`${API}/*`, () => refuse('not-found'))
    .on('GET', ['/join', '/join/'], (context) => pageOf(context, ''))
    .get('/join/:code', (context) =>
      pageOf(context, `?code=${encodeURIComponent(context.req.param('code'))}`),
    )
    .get('/teach', (context) => pageOf(context, 'teach/'))
    .get('/_astro/*', assetsOf(site))
    .all('*', (context) => site(context.req.raw, context.env))
    .onError((error, context) => {
      if (!(error instanceof Refused)) {
        console.error(`fivestage: ${context.req.method} ${context.req.path} failed:`, error);
        return context.text('Internal Server Error', 500);
      }
      const { refused } = error.refusal;
      if (refused === 'too-often') context.header('retry-after', '2');
      return context.json(error.refusal, REFUSALS[refused]);
    });
}

/** Rejects with the system's error if it cannot listen, and then has saved nothing. */
export async function serveClass(
  data: ClassData,
  store: Store,
  options: ServerOptions,
): Promise<ClassServer> {
  const grader = new Grader();
  const room = new Room(data, store, grader);
  const server = createAdaptorServer({
    fetch: appOf(room, store, options).fetch,
    serverOptions: { requestTimeout: 30_000, headersTimeout: 20_000, keepAliveTimeout: 30_000 },
  }) as Server;
  // Middleware would have to copy every response to add these.
  server.prependListener('request', ({ url }, response) => {
    response.setHeader('referrer-policy', 'no-referrer').setHeader('x-content-type-options', 'nosniff');
    if (url?.startsWith(API)) response.setHeader('cache-control', 'no-store');
  });
  const close = (): void => {
    grader.close();
    server.close().closeAllConnections();
  };
  try {
    await once(server.listen({ host: options.host, port: options.port, backlog: BACKLOG }), 'listening');
  } catch (error) {
    close();
    throw error;
  }
  const { port } = server.address() as AddressInfo;
  store.putClass(Object.assign(room.record, { port, active: Date.now() }));
  store.writer.onproblem = (problem) => {
    console.error(
      problem ? `fivestage: answers cannot be saved: ${problem}.` : 'Answers are being saved again.',
    );
    room.audience.tellAll();
  };
  return { port, room, close };
}
