import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { adopt, newClass } from '../../../src/classroom/server/choose-class.ts';
import { openDatabase } from '../../../src/classroom/server/database.ts';
import { serveClass } from '../../../src/classroom/server/server.ts';
import { DRIVERS } from '../../../src/classroom/server/sqlite.ts';
import { Store } from '../../../src/classroom/server/store.ts';
import { readQuizFile } from '../../../src/quiz/read.ts';
import { CLASS_QUIZ, clientsOf } from '../../support/classroom.ts';

export function dataFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'fivestage-class-'));
  onTestFinished(() => rmSync(folder, { recursive: true, maxRetries: 3 }));
  return folder;
}

export const lessonOf = (yaml = readFileSync(CLASS_QUIZ, 'utf8')) => ({
  quiz: readQuizFile(yaml).quiz,
  source: 'quiz.yaml',
});

function site({ url }) {
  if (url.endsWith('missing.js')) return new Response('', { status: 404 });
  return new Response('the course', {
    headers: { 'content-type': url.endsWith('.js') ? 'text/javascript' : 'text/html' },
  });
}

/** libsql holds its file until its statements are collected, and Windows cannot delete a folder meanwhile. */
export const DRIVERS_IN_PROCESS = process.platform === 'win32' ? ['node:sqlite'] : Object.keys(DRIVERS);

/** A class served in this process, for the length of one test. */
export async function holdClass(lesson = lessonOf(), driver = DRIVERS_IN_PROCESS[0]) {
  const connection = openDatabase(dataFolder(), DRIVERS[driver]());
  const store = new Store(connection);
  const data = newClass(lesson);
  adopt(data, lesson);
  const server = await serveClass(data, store, {
    host: '127.0.0.1',
    port: 0,
    site,
  });
  store.writer.commit();
  onTestFinished(() => {
    server.close();
    store.close();
  });
  const { code, secret } = data.record;
  return {
    ...clientsOf(`http://127.0.0.1:${server.port}`, code, secret),
    connection,
    store,
    room: server.room,
  };
}

export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, i) => make(i)));
