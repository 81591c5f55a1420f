import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { follow } from '../../../src/classroom/ui/connection.ts';

let page, streams, views, stop;

beforeEach(async () => {
  [page, streams, views] = [Object.assign(new EventTarget(), { hidden: false }), [], []];
  vi.useFakeTimers();
  vi.stubGlobal('document', page);
  vi.stubGlobal('addEventListener', () => undefined);
  vi.stubGlobal('fetch', async (_, { signal }) => {
    const start = (source) => {
      signal.addEventListener('abort', () => source.error(signal.reason));
      streams.push({ signal, send: (bytes) => source.enqueue(bytes) });
    };
    return new Response(new ReadableStream({ start }));
  });
  stop = follow('student/events', 'token', { onview: (view) => views.push(view), onlost: () => undefined });
  await vi.advanceTimersByTimeAsync(0);
});

afterEach(() => {
  stop();
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

const open = () => streams.map(({ signal }) => !signal.aborted);

test('a view is read however the network cuts it up', async () => {
  for (const byte of Buffer.from(':\n\ndata: {"name":"王芳"}\n\ndata: {"name":'))
    streams[0].send(Uint8Array.of(byte));
  await vi.advanceTimersByTimeAsync(0);
  expect(views).toEqual([{ name: '王芳' }]);
});

test('heartbeats keep a stream, and one that falls silent is replaced', async () => {
  for (let beats = 0; beats < 6; beats++) {
    await vi.advanceTimersByTimeAsync(10_000);
    streams[0].send(Buffer.from(':\n\n'));
  }
  expect(open()).toEqual([true]);
  await vi.advanceTimersByTimeAsync(30_000);
  expect(open()).toEqual([false, true]);
});

test('a phone that sleeps gives up its stream, and opens another as soon as it wakes', async () => {
  Object.assign(page, { hidden: true }).dispatchEvent(new Event('visibilitychange'));
  await vi.advanceTimersByTimeAsync(60_000);
  expect(open()).toEqual([false]);
  Object.assign(page, { hidden: false }).dispatchEvent(new Event('visibilitychange'));
  await vi.advanceTimersByTimeAsync(0);
  expect(open()).toEqual([false, true]);
});
