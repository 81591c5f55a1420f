import { once } from 'node:events';
import { copyFileSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, onTestFinished, test } from 'vitest';
import { unfinishedClass } from '../../../src/classroom/server/choose-class.ts';
import { CLASS_QUIZ, startClass } from '../../support/classroom.ts';
import { MAIN, preloading, workspace } from '../../support/command.ts';
import { dataFolder, holdClass, times } from './support.ts';

const { fivestage, write } = workspace();
const SAMPLE = 'tests/samples/classes-1.db';

/** As on Windows on ARM, where the package is there and its binary is not. */
const NO_LIBSQL = preloading(`
  import { registerHooks } from 'node:module';
  registerHooks({ resolve: (name, context, next) => next(name.replace('@libsql/', '@libsql/no-'), context) });`);
const NO_NODE_SQLITE = ['--no-experimental-sqlite'];
const hasLibsql = !(process.platform === 'win32' && process.arch === 'arm64');
/** Node's options that leave the command with only this driver. */
const ONLY = { ...(hasLibsql && { libsql: NO_NODE_SQLITE }), 'node:sqlite': [...NO_LIBSQL, '--no-warnings'] };
const DRIVERS = Object.keys(ONLY);

function commandWith(nodeOptions) {
  return {
    async start(...args) {
      const server = await startClass(args, [...nodeOptions, MAIN]);
      onTestFinished(() => server.kill());
      return server;
    },
    refusal(...args) {
      const { status, stdout, stderr } = fivestage(['class', CLASS_QUIZ, ...args], '', nodeOptions);
      expect([status, stdout]).toEqual([1, '']);
      return stderr;
    },
  };
}
const { refusal } = commandWith([]);

test.for(DRIVERS)(
  'with %s, after kill -9 amid answers, the same command has the same class and every acknowledged answer',
  async (driver) => {
    const { start, refusal } = commandWith(ONLY[driver]);
    const folder = dataFolder();
    const first = await start(CLASS_QUIZ, '--data', folder);
    expect(first.origin).toMatch(/^http:\/\/127\.0\.0\.1:/);
    expect(first.printed()).toContain('--host');
    const phones = await times(60, (i) => first.student(`S${i}`));
    await first.teacher.ask('load-use');
    const acknowledged = [];
    let killed;
    await times(3, async (lane) => {
      for (let i = lane; i < 60 && !killed; i += 3) {
        const reply = await phones[i].answer(1, '7').catch(() => undefined);
        if (reply?.status === 200 && acknowledged.push(`S${i},S${i},1,1,100,1`) === 30) killed = first.kill();
      }
    });
    await killed;

    const second = await start(CLASS_QUIZ, '--data', folder);
    expect([second.link, second.code]).toEqual([first.link, first.code]);
    expect(await second.teacher.rows()).toEqual(expect.arrayContaining(acknowledged));
    expect(await second.phone(phones[59].token).answer(1, '7')).toMatchObject({ status: 200, late: false });
    expect(refusal('--data', folder)).toContain(`${folder} is in use by a class that is running`);
    expect(second.printed().split(second.secret)).toHaveLength(2);
    if (process.platform !== 'win32') expect(statSync(join(folder, 'classes.db')).mode & 0o777).toBe(0o600);

    await second.teacher.order({ action: 'end' });
    await second.kill('SIGTERM');
    const log = statSync(join(folder, 'classes.db-wal'), { throwIfNoEntry: false });
    if (process.platform !== 'win32') expect(log?.size ?? 0).toBe(0);
    const next = await start(CLASS_QUIZ, '--data', folder);
    expect(next.code).not.toBe(first.code);
    expect((await next.instructor(first.secret).send('results')).status).toBe(401);
    expect(await next.teacher.rows(`class=${first.code}`)).toEqual(expect.arrayContaining(acknowledged));
  },
);

test('a class that was left open is not taken for the next day’s', async () => {
  const { store, code } = await holdClass();
  const hours = (count) => Date.now() + count * 3_600_000;
  expect(unfinishedClass(store, 'quiz.yaml', hours(2)).record.code).toBe(code);
  expect(unfinishedClass(store, 'quiz.yaml', hours(20))).toBeUndefined();
  expect(unfinishedClass(store, 'other.yaml')).toBeUndefined();
});

test('a port in use is named', async () => {
  const taken = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => taken.close());
  await once(taken, 'listening');
  const { port } = taken.address();
  expect(refusal('--port', `${port}`, '--data', dataFolder())).toContain(`port ${port} is in use`);
});

test('a data folder that cannot be written is named', () => {
  const folder = join(write('a-file', ''), 'data');
  expect(refusal('--data', folder)).toContain(`the data folder ${folder} cannot be written: `);
});

test('a quiz with a wrong key starts no class', () => {
  const quiz = write('wrong.yaml', readFileSync(CLASS_QUIZ, 'utf8').replace('answer: 7', 'answer: 6'));
  const { status, stderr } = fivestage(['class', quiz, '--data', dataFolder()]);
  expect([status, stderr.split(':', 2).join(':')]).toEqual([1, 'wrong.yaml:14']);
});

test.for(DRIVERS)(
  'with %s, a class that was kept in format 1 is read, and goes on without its quiz',
  async (driver) => {
    const { start } = commandWith(ONLY[driver]);
    const folder = dataFolder();
    copyFileSync(SAMPLE, join(folder, 'classes.db'));
    const { teacher, phone } = await start('--resume', 'cdf347', '--data', folder);
    expect(await teacher.rows()).toEqual(['Ada,Ada,3,3,100,1,2', '王芳,王芳,0,3,0,0,0']);
    const first = await teacher.round('round=1');
    expect([first.solution.value, first.late, first.tally.groups[1].name]).toEqual([
      '7',
      1,
      'load-forwarded-in-time',
    ]);
    expect((await teacher.round()).board).toEqual([{ rank: 1, cycles: 7, students: 1 }]);
    expect((await phone('a'.repeat(32)).view()).name).toBe('Ada');
    const { questions } = await teacher.view();
    for (const [i, { id }] of questions.entries()) expect((await teacher.ask(id, 3 + i)).status).toBe(200);
    expect(questions).toHaveLength(13);
  },
);

test.for(DRIVERS)('with %s, a newer or foreign database is refused, and left as it is', (driver) => {
  const { refusal } = commandWith(ONLY[driver]);
  const [newer, foreign] = [dataFolder(), dataFolder()].map((folder) => join(folder, 'classes.db'));
  copyFileSync(SAMPLE, newer);
  const database = new DatabaseSync(newer);
  database.exec('PRAGMA user_version = 2');
  database.close();
  writeFileSync(foreign, 'Name,Mark\n'.repeat(100));
  const before = [newer, foreign].map((file) => readFileSync(file));
  expect(refusal('--data', join(newer, '..'))).toContain('comes from a newer version of fivestage (format 2');
  expect(refusal('--data', join(foreign, '..'))).toContain('is not a database of classes');
  expect([newer, foreign].map((file, i) => readFileSync(file).equals(before[i]))).toEqual([true, true]);
});

test.runIf(hasLibsql)(
  'each driver goes on with a class that the other was holding when it was killed',
  async () => {
    const folder = dataFolder();
    const names = [];
    for (const driver of [...DRIVERS, DRIVERS[0]]) {
      const server = await commandWith(ONLY[driver]).start(CLASS_QUIZ, '--data', folder);
      await server.student(`王${names.length}`);
      names.push(`王${names.length}`);
      expect((await server.teacher.rows()).map((row) => row.split(',')[0])).toEqual(names);
      await server.kill();
    }
  },
);

test('with neither driver, a class says what to install and makes no file, and other commands work', () => {
  const neither = [...NO_LIBSQL, ...NO_NODE_SQLITE];
  const folder = dataFolder();
  expect(commandWith(neither).refusal('--data', folder)).toMatch(
    /^fivestage: a class needs SQLite\. .*libsql.* Install Node 22\.13 or later, and start the class again\.\n$/,
  );
  expect(readdirSync(folder)).toEqual([]);
  expect(fivestage(['run', write('one.s', 'nop')], '', neither).stdout).toMatch(/^cycles +5$/m);
});
