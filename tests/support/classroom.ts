import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { API } from '../../src/classroom/protocol.ts';

export const CLASS_QUIZ = resolve('tests/support/class-quiz.yaml');

/** The views of a stream, in the order they come. `text` is all that has been received. */
async function streamOf(response) {
  if (!response.ok) throw new Error(`The stream was refused: ${await response.text()}`);
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let read = 0;
  const stream = {
    text: '',
    close: () => reader.cancel().catch(() => undefined),
    /** The next view that `wanted` accepts. It rejects if the stream ends first. */
    async until(wanted = (view) => view) {
      for (;;) {
        for (let end; (end = stream.text.indexOf('\n\n', read)) >= 0;) {
          const event = stream.text.slice(read, end);
          read = end + 2;
          const view = event.startsWith('data:') && JSON.parse(event.slice(5));
          if (view && wanted(view)) return view;
        }
        const { value, done } = await reader.read();
        if (done) throw new Error('The stream ended.');
        stream.text += value;
      }
    },
  };
  return stream;
}

/** Speaks to a class as its pages do. */
export function clientsOf(origin: string, code: string, secret: string) {
  const as = (role, bearer) => {
    const call = (path, body?) =>
      fetch(`${origin}${API}/${role}/${path}`, {
        headers: { authorization: `Bearer ${bearer}` },
        ...(body !== undefined && {
          method: 'POST',
          body: typeof body === 'string' ? body : JSON.stringify(body),
        }),
      });
    const send = async (path, body?) => {
      const response = await call(path, body);
      return { status: response.status, ...(await response.json()) };
    };
    const follow = async (query = '') => streamOf(await call(`events?${query}`));
    const view = async (wanted?, query = '') => {
      const stream = await follow(query);
      return stream.until(wanted).finally(stream.close);
    };
    return { call, send, follow, view };
  };

  function phone(token = randomBytes(16).toString('hex')) {
    const client = as('student', token);
    let last = 0;
    return {
      ...client,
      token,
      join: (name, typed = code) => client.send('join', { code: typed, name }),
      answer: (round, answer, serial = ++last) => client.send('answer', { round, serial, answer }),
    };
  }

  async function student(name) {
    const one = phone();
    const reply = await one.join(name);
    if (reply.status !== 200) throw new Error(`${name} could not join: ${reply.refused}`);
    return one;
  }

  function instructor(bearer = secret) {
    const client = as('instructor', bearer);
    const order = (body) => client.send('order', body);
    return {
      ...client,
      order,
      ask: (question, round = 1) => order({ action: 'ask', question, round }),
      phase: (phase, round = 1) => order({ action: 'phase', phase, round }),
      /** The round on show, once all its answers are graded. */
      round: async (query = '') => (await client.view((view) => view.round.ungraded === 0, query)).round,
      /** The rows of a spreadsheet, without its head. */
      rows: async (query = '') =>
        (await (await client.call(`results?${query}`)).text()).trim().split('\r\n').slice(1),
    };
  }

  return { origin, code, secret, phone, student, instructor, teacher: instructor() };
}

/** Runs `fivestage class` on loopback, and reads its link and its code from what it prints. */
export async function startClass(args: string[], command = [resolve('src/fivestage.ts')]) {
  const child = spawn(process.execPath, [...command, 'class', '--port', '0', ...args]);
  const ended = once(child, 'close');
  let printed = '';
  await new Promise((ready, fail) => {
    for (const output of [child.stdout, child.stderr])
      output.setEncoding('utf8').on('data', (text) => (printed += text).includes('Ctrl+C') && ready(true));
    ended.then(() => fail(new Error(`The class did not start: ${printed}`)));
  });
  const [link, origin, secret] = /(http:\S+)\/teach#(\w+)/.exec(printed);
  return {
    ...clientsOf(origin, /the code (\w+)/.exec(printed)[1], secret),
    link,
    printed: () => printed,
    kill: (signal: NodeJS.Signals = 'SIGKILL') => (child.kill(signal), ended),
  };
}
