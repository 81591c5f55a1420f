import { API, HEARTBEAT_MS, type Refusal, type RefusalCode } from '../protocol.ts';

/** `offline`: no reply came. `no-class`: a server replied, and it is not a classroom. */
export type Failure = Omit<Refusal, 'refused'> & { readonly refused: RefusalCode | 'offline' | 'no-class' };
export type Reply<T> = { readonly ok: true; readonly value: T } | ({ readonly ok: false } & Failure);

const REQUEST_MS = 15_000;
const SILENCE_MS = 2.5 * HEARTBEAT_MS;

/** It grows with each failure up to a few seconds, and is scattered so that a room's phones do not come back at once. */
export const retryDelay = (failures: number): number =>
  Math.min(300 * 2 ** failures, 3000) * (0.5 + Math.random());

async function failureOf(response: Response): Promise<Failure> {
  const body = (await response.json().catch(() => undefined)) as Partial<Refusal> | undefined;
  return body?.refused ? (body as Refusal) : { refused: response.status >= 500 ? 'offline' : 'no-class' };
}

const open = (path: string, bearer: string, signal: AbortSignal, body?: unknown): Promise<Response> =>
  fetch(`${API}/${path}`, {
    signal,
    headers: { authorization: `Bearer ${bearer}`, 'content-type': 'application/json' },
    ...(body !== undefined && { method: 'POST', body: JSON.stringify(body) }),
  });

/** Posts `body`, or with none gets. It never throws. */
export async function request<T>(
  path: string,
  bearer: string,
  body?: unknown,
  read: (response: Response) => Promise<T> = (response) => response.json(),
): Promise<Reply<T>> {
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), REQUEST_MS);
  try {
    const response = await open(path, bearer, giveUp.signal, body);
    return response.ok
      ? { ok: true, value: await read(response) }
      : { ok: false, ...(await failureOf(response)) };
  } catch {
    return { ok: false, refused: 'offline' };
  } finally {
    clearTimeout(timer);
  }
}

interface Follower<View> {
  onview(view: View): void;
  /** The stream has ended, and will be opened again unless it is stopped. */
  onlost(failure: Failure): void;
}

/** `EventSource` cannot send a header, and does not notice a connection that has gone silent. */
async function listen<View>(
  path: string,
  bearer: string,
  drop: AbortController,
  onview: (view: View) => void,
): Promise<Failure> {
  let watchdog: ReturnType<typeof setTimeout> | undefined;
  const heard = (): void => {
    clearTimeout(watchdog);
    watchdog = setTimeout(() => drop.abort(), SILENCE_MS);
  };
  try {
    heard();
    const response = await open(path, bearer, drop.signal);
    if (!response.ok || !response.body) return await failureOf(response);
    const [reader, decoder] = [response.body.getReader(), new TextDecoder()];
    for (let rest = '', part = await reader.read(); !part.done; part = await reader.read()) {
      heard();
      const events = (rest + decoder.decode(part.value, { stream: true })).split('\n\n');
      rest = events.pop() ?? '';
      for (const event of events)
        if (event.startsWith('data:')) onview(JSON.parse(event.slice('data:'.length)));
    }
  } catch {
    // However the stream broke, the remedy is to open it again.
  } finally {
    clearTimeout(watchdog);
    drop.abort();
  }
  return { refused: 'offline' };
}

/**
 * Keeps a stream open while the page is visible. A browser has only six connections for a server, so hidden tabs give
 * theirs up, and a phone that wakes starts afresh. Returns how to stop.
 */
export function follow<View>(path: string, bearer: string, follower: Follower<View>): () => void {
  const stopped = new AbortController();
  let current: AbortController | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let failures = 0;

  async function connect(): Promise<void> {
    clearTimeout(timer);
    current?.abort();
    const mine = (current = new AbortController());
    if (stopped.signal.aborted || document.hidden) return;
    const failure = await listen<View>(path, bearer, mine, (view) => {
      failures = 0;
      if (mine === current) follower.onview(view);
    });
    if (mine !== current) return;
    timer = setTimeout(connect, retryDelay(failures++));
    follower.onlost(failure);
  }

  document.addEventListener('visibilitychange', connect, { signal: stopped.signal });
  addEventListener('online', connect, { signal: stopped.signal });
  connect();
  return () => {
    stopped.abort();
    connect();
  };
}

/** A view with the parts that cannot have changed taken from the last, so that nothing is drawn from them again. */
export function steady<Round extends { number: number; shown: unknown; solution?: unknown }>(
  next: Round | undefined,
  last: Round | undefined,
): Round | undefined {
  if (!next || next.number !== last?.number) return next;
  return { ...next, shown: last.shown, solution: next.solution && (last.solution ?? next.solution) };
}
