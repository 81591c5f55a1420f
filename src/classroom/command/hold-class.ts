import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { plural } from '../../locales/en/grammar/plural.ts';
import { isLoopback, ownOrigin, roomOrigins } from '../server/addresses.ts';
import { adopt, type Lesson, newClass, unfinishedClass } from '../server/choose-class.ts';
import {
  DATABASE_FILE,
  FORMAT,
  type FolderProblem,
  openDatabase,
  UnusableFolder,
} from '../server/database.ts';
import type { ClassData } from '../server/records.ts';
import { normalCode } from '../protocol.ts';
import { type ClassServer, serveClass } from '../server/server.ts';
import { firstDriver } from '../server/sqlite.ts';
import { Store } from '../server/store.ts';
import { textIn } from '../../questions/model/question.ts';
import { plainLine } from '../../quiz/student.ts';
import { type ClassOptions, DATA_FOLDER } from './options.ts';
import { type Failure, fileFault, wrongCall } from '../../cli/failure.ts';
import { builtPath } from '../../cli/installation.ts';
import { listenFailure } from '../../cli/listening.ts';
import { verifiedQuiz } from '../../quiz/command/load.ts';
import { causeOf } from '../../cli/read-program.ts';
import { siteApp } from '../../cli/site-server.ts';

const USUAL_PORT = 4322;

function folderFailure(folder: string, problem: FolderProblem): Failure {
  const file = join(folder, DATABASE_FILE);
  const failure = (text: string): Failure =>
    fileFault(`fivestage: ${text} choose another folder with --data.`);
  switch (problem.code) {
    case 'unwritable':
      return failure(`the data folder ${folder} cannot be written: ${causeOf(problem.cause)}. Mend that, or`);
    case 'in-use':
      return failure(`the data folder ${folder} is in use by a class that is running. Stop that one, or`);
    case 'foreign':
      return failure(
        `${file} is damaged, or is not a database of classes. It was left as it is. Move it, or`,
      );
    case 'newer':
      return failure(
        `${file} comes from a newer version of fivestage (format ${problem.format}; this one reads ${FORMAT}). Update fivestage, or`,
      );
  }
}

function openStore(folder: string): Store {
  const driver = firstDriver();
  if (!driver)
    throw fileFault(
      `fivestage: a class needs SQLite. Node ${process.versions.node} has none, and the package libsql is not installed ` +
        `or has no binary for ${process.platform} on ${process.arch}. Install Node 22.13 or later, and start the class again.`,
    );
  try {
    return new Store(openDatabase(folder, driver));
  } catch (error) {
    throw error instanceof UnusableFolder ? folderFailure(folder, error.problem) : error;
  }
}

function pastClass(store: Store, { resume = '', data }: ClassOptions): ClassData {
  const found = store.load(normalCode(resume));
  if (found) return { ...found, record: { ...found.record, ended: false } };
  const lines = store
    .classes()
    .map(
      ({ code, started, title }) =>
        `\n  ${code}  ${new Date(started).toDateString()}  ${plainLine(textIn(title, 'en'))}`,
    );
  throw fileFault(
    `fivestage: ${data} has no class ${resume}.${lines.length > 0 ? ' It has:' : ''}${lines.join('')}`,
  );
}

/** A class keeps its port, since phones know no other. A new one takes the usual port, or any free one. */
async function listen(data: ClassData, store: Store, options: ClassOptions): Promise<ClassServer> {
  const { host, lang: language } = options;
  const site = siteApp(builtPath('site')).fetch;
  const at = (port: number): Promise<ClassServer> => serveClass(data, store, { host, port, site, language });
  const port = options.port || data.record.port || options.port;
  try {
    return await (port === undefined ? at(USUAL_PORT).catch(() => at(0)) : at(port));
  } catch (error) {
    throw listenFailure(error, host, port ?? 0);
  }
}

function directions({ room, port }: ClassServer, { host, data }: ClassOptions, resumed: boolean): string {
  const { code, secret, title, questions } = room.record;
  const [first, ...others] = roomOrigins(host, port);
  const own = ownOrigin(host, port);
  const closed = isLoopback(host)
    ? 'Only this computer can reach the class. To open it to the room, start it again with --host 0.0.0.0.'
    : 'This computer is on no network. Join the room’s, or start a hotspot, and reload your screen.';
  return [
    `${plainLine(textIn(title, 'en'))}: ${questions.length} ${plural(questions.length, 'question')}.`,
    ...(resumed
      ? [`This goes on with class ${code}; students so far: ${room.roster.size}. --new starts another.`]
      : []),
    '',
    '1. Open your screen, and then put it on the projector. Keep this link secret:',
    `     ${own}/teach#${secret}`,
    `2. Students scan the QR code there, or type this address and the code ${code}:`,
    `     ${first}/join`,
    ...others.map((origin) => `     or, on another network, ${origin}/join`),
    ...(isLoopback(new URL(first).hostname) || isLoopback(host) ? [`   ${closed}`] : []),
    '',
    `The course is at ${first}/`,
    `Answers are kept in ${resolve(data)}. Press Ctrl+C to stop; the same command goes on with the class.`,
  ].join('\n');
}

function farewell({ room }: ClassServer, { data }: ClassOptions): string {
  const { code } = room.record;
  const folder = data === DATA_FOLDER ? '' : ` --data "${data}"`;
  return `\nClass ${code} is saved. For its results, or to go on with it: fivestage class --resume ${code}${folder}`;
}

export async function holdClass(path: string | undefined, options: ClassOptions): Promise<void> {
  if (path === undefined && options.resume === undefined)
    throw wrongCall('name a quiz, before the options: fivestage class quiz.yaml');
  const lesson: Lesson | undefined =
    path === undefined
      ? undefined
      : { quiz: verifiedQuiz(path, options.isa), source: resolve(path), family: options.isa };
  const store = openStore(options.data);
  const data =
    lesson && options.resume === undefined
      ? ((options.new ? undefined : unfinishedClass(store, lesson.source)) ?? newClass(lesson))
      : pastClass(store, options);
  if (lesson) adopt(data, lesson);
  const resumed = data.record.port !== 0;

  // A room's requests would make V8 grow its young generation to 128 MB, for no gain in speed.
  setFlagsFromString('--semi-space-growth-factor=1');
  const server = await listen(data, store, options);
  if (!store.writer.commit()) {
    server.close();
    throw folderFailure(options.data, { code: 'unwritable', cause: new Error(store.writer.problem) });
  }
  if (!existsSync(builtPath('site')))
    console.error(
      'fivestage: warning: the pages have not been built, so none can be opened. Run "npm run build".',
    );
  console.log(directions(server, options, resumed));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.once(signal, () => {
      server.close();
      store.close();
      console.log(farewell(server, options));
      process.exit();
    });
}
