import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { API } from '../../src/classroom/protocol.ts';
import { CLASS_QUIZ, startClass } from '../support/classroom.ts';
import { COMMAND, type Figure, REPORT_PEAK, SCRATCH } from './figure.ts';

const STUDENTS = 1000;
const WINDOW_MS = 5000;
const DEADLINE_MS = 60_000;

/** Each student's answer. All the programs differ, and one in fifty never ends. */
const ROUNDS = {
  'load-use': ['a count', (i) => `${5 + (i % 5)}`],
  triple: [
    'a program',
    (i) =>
      i % 50 === 0
        ? `l${i}: addiu $t0, $t0, 1\nj l${i}`
        : `li $t0, ${i}\nadd $v0, $a0, $a0\nadd $v0, $v0, $a0`,
  ],
} as const;

/** A phone with connections of its own, as in a room. It is lighter than `fetch`, which would be measured too. */
function phoneOf(origin: string, index: number) {
  const agent = new Agent({ keepAlive: true });
  const headers = { authorization: `Bearer ${index.toString(16).padStart(32, '0')}` };
  const open = (path, body?) =>
    new Promise((resolve, reject) => {
      const options = { agent, headers, method: body ? 'POST' : 'GET', timeout: DEADLINE_MS };
      const sent = request(`${origin}${API}/student/${path}`, options, (reply) =>
        reply.statusCode === 200 ? resolve(reply) : reject(new Error(`${path}: status ${reply.statusCode}`)),
      );
      sent.on('error', reject).on('timeout', () => sent.destroy(new Error(`${path}: no reply`)));
      sent.end(body && JSON.stringify(body));
    });
  let heard = (text) => void text;
  return {
    agent,
    post: async (path, body) => (await open(path, body)).toArray(),
    follow: async () =>
      (await open('events')).on('error', () => undefined).on('data', (chunk) => heard(`${chunk}`)),
    hears: (wanted) => new Promise((resolve) => (heard = (text) => text.includes(wanted) && resolve(true))),
  };
}

async function elapsed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  const late = pause(DEADLINE_MS, undefined, { ref: false }).then(() =>
    Promise.reject(new Error('The class stalled.')),
  );
  await Promise.race([work(), late]);
  return performance.now() - start;
}

export async function measure(): Promise<Figure[]> {
  const start = () =>
    startClass([CLASS_QUIZ, '--data', join(SCRATCH, 'class')], ['--import', REPORT_PEAK, COMMAND]);
  let server = await start();
  const { origin, code, teacher } = server;
  const phones = Array.from({ length: STUDENTS }, (_, i) => phoneOf(origin, i));
  const figures: Figure[] = [];
  try {
    const projector = await teacher.follow('names=true');
    projector.until(() => false).catch(() => undefined);
    const joining = await elapsed(() =>
      Promise.all(phones.map((phone, i) => phone.post('join', { code, name: `S${i}` }).then(phone.follow))),
    );
    figures.push({ name: '1,000 students join and connect, all at once', value: joining, unit: 'ms' });

    for (const [index, [question, [name, answerOf]]] of Object.entries(ROUNDS).entries()) {
      const round = index + 1;
      const everyone = (wanted, order) =>
        elapsed(() => Promise.all([...phones.map((phone) => phone.hears(wanted)), order()]));
      const asking = await everyone(`"number":${round}`, () => teacher.ask(question, round));
      const waits = await Promise.all(
        phones.map(async (phone, i) => {
          await pause((i * WINDOW_MS) / STUDENTS);
          return elapsed(() => phone.post('answer', { round, serial: 1, answer: answerOf(i) }));
        }),
      );
      waits.sort((a, b) => a - b);
      const marking = await elapsed(() => teacher.phase('closed', round).then(() => teacher.round()));
      const revealing = await everyone('"solution"', () => teacher.phase('revealed', round));
      figures.push(
        {
          name: `all send ${name} within 5 s: 95% are acknowledged in`,
          value: waits[0.95 * STUDENTS - 1],
          unit: 'ms',
          atMost: 200,
        },
        { name: '  the slowest', value: waits.at(-1), unit: 'ms' },
        { name: '  the question reaches the last phone', value: asking, unit: 'ms' },
        { name: '  the histogram is complete after the close', value: marking, unit: 'ms' },
        { name: '  the solution reaches the last phone', value: revealing, unit: 'ms' },
      );
    }

    if ((await teacher.view()).online !== STUDENTS) throw new Error('Some phones lost their streams.');
    await server.kill('SIGTERM');
    const megabytes = Number(/peak (\d+)\s*$/.exec(server.printed())?.[1]) / 1024;
    server = await start();
    const kept = (await server.teacher.view()).rounds.reduce((sum, { answered }) => sum + answered, 0);
    return [
      ...figures,
      { name: 'answers missing after a restart', value: 2 * STUDENTS - kept, unit: 'of 2,000', atMost: 0 },
      { name: 'the server’s peak memory', value: megabytes, unit: 'MB', atMost: 300 },
    ];
  } finally {
    await server.kill();
    for (const { agent } of phones) agent.destroy();
  }
}
