import { expose } from 'comlink';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WorkerClient } from '../../src/workers/client.ts';
import { workFor } from '../../src/workers/jobs.ts';

/** A worker's two ends, both on this thread. */
function connect() {
  const { port1, port2 } = new MessageChannel();
  onTestFinished(() => port1.close());
  const api = { twice: (n) => 2 * n, never: () => new Promise(() => undefined), bad: () => JSON.parse('{') };
  expose(api, port2);
  const worker = Object.assign(port1, { onerror: null, terminate: vi.fn() });
  const onfailure = vi.fn();
  return { worker, onfailure, client: new WorkerClient(worker, onfailure) };
}

test('a call that throws is logged and reported, and the worker goes on', async () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => undefined);
  onTestFinished(() => logged.mockRestore());
  const { client, onfailure } = connect();
  expect(await client.call((api) => api.bad())).toBeUndefined();
  expect([onfailure.mock.calls.length, logged.mock.calls[0][1].name]).toEqual([1, 'SyntaxError']);
  expect(await client.call((api) => api.twice(21))).toBe(42);
});

test.for([
  ['ending a worker', ({ client }) => client.terminate(), 0],
  ['a crash', ({ worker }) => worker.onerror(), 1],
])('%s settles the calls under way, and all later ones', async ([, end, failures]) => {
  const connected = connect();
  const { client, worker, onfailure } = connected;
  const waiting = client.call((api) => api.never());
  end(connected);
  expect([await waiting, await client.call((api) => api.twice(1))]).toEqual([undefined, undefined]);
  expect([worker.terminate.mock.calls.length, onfailure.mock.calls.length]).toEqual([1, failures]);
});

test('a slice of a task takes at least one step, and goes on to the end if it has the time', () => {
  const task = (function* () {
    yield* [0.25, 0.5, 0.75];
    return 'result';
  })();
  expect(workFor(task, 0)).toEqual({ done: false, value: 0.25 });
  expect(workFor(task, Infinity)).toEqual({ done: true, value: 'result' });
});
