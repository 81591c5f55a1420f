import type { HttpBindings } from '@hono/node-server';
import { RESPONSE_ALREADY_SENT } from '@hono/node-server/utils/response';
import type { Context } from 'hono';
import type { ServerResponse } from 'node:http';
import { setTimeout as pause } from 'node:timers/promises';
import { HEARTBEAT_MS } from '../protocol.ts';
import { Refused } from './refusal.ts';

/**
 * A stream of server-sent events, each of which is a page's whole view. So a page that has missed some needs only
 * the next, and a phone that reads slowly makes nothing pile up.
 */
export class Feed {
  onend: () => void = () => undefined;
  #stale = true;
  #ended = false;
  #wake: () => void = () => undefined;
  #abort: () => void = () => undefined;

  refresh(): void {
    this.#stale = true;
    this.#wake();
  }

  end(): void {
    if (this.#ended) return;
    this.#ended = true;
    this.onend();
    this.#wake();
    this.#abort();
  }

  /** `gap` is the least time between two views. A view that is refused is left out, until the next `refresh`. */
  respond(context: Context, view: () => Promise<unknown>, gap = 0): Response {
    // Straight to the socket: Hono's web streams cost too much memory when there are a thousand.
    const { outgoing } = context.env as HttpBindings;
    outgoing.writeHead(200, { 'content-type': 'text/event-stream' }).once('close', () => this.end());
    this.#abort = () => (outgoing.writableLength > 0 ? outgoing.destroy() : outgoing.end());
    this.#send(outgoing, view, gap).catch((error: unknown) => {
      console.error('fivestage: a stream failed:', error);
      this.end();
    });
    return RESPONSE_ALREADY_SENT;
  }

  async #send(outgoing: ServerResponse, view: () => Promise<unknown>, gap: number): Promise<void> {
    while (!this.#ended) {
      const data = this.#stale ? await this.#render(view) : undefined;
      if (this.#ended) return;
      await new Promise((written) =>
        outgoing.write(data === undefined ? ':\n\n' : `data: ${data}\n\n`, written),
      );
      if (gap > 0) await pause(gap);
      if (!this.#stale) await this.#changeOrHeartbeat();
    }
  }

  async #render(view: () => Promise<unknown>): Promise<string | undefined> {
    this.#stale = false;
    try {
      return JSON.stringify(await view());
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      return undefined;
    }
  }

  #changeOrHeartbeat(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, this.#ended ? 0 : HEARTBEAT_MS);
      this.#wake = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
