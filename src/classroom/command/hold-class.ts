import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { plural } from '../../locales/en/grammar/plural.ts';
import { isLoopback, ownOrigin, roomOrigins } from '../server/addresses.ts';
import { adopt, type Lesson, newClass, unfinishedClass } from '../server/choose-class.ts';
import { openDatabase, unwritable } from '../server/database.ts';
import type { ClassData } from '../server/records.ts';
import { normalCode } from '../protocol.ts';
import { type ClassServer, serveClass } from '../server/server.ts';
import { firstDriver } from '../server/sqlite.ts';
import { Store } from '../server/store.ts';
import { textIn } from '../../questions/model/question.ts';
import { plainLine } from '../../quiz/student.ts';
import { type ClassOptions, DATA_FOLDER } from './options.ts';
import { fileFault, wrongCall } from '../../cli/failure.ts';
import { builtPath } from '../../cli/installation.ts';
import { listenOn } from '../../cli/listening.ts';
import { verifiedQuiz } from '../../quiz/command/load.ts';
import { siteApp } from '../../cli/site-server.ts';

const USUAL_PORT = 4322;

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
function listen(data: ClassData, store: Store, options: ClassOptions): Promise<ClassServer> {
  const { host, lang: language } = options;
  const site = siteApp(builtPath('site')).fetch;
  const at = (port: number): Promise<ClassServer> => serveClass(data, store, { host, port, site, language });
  return listenOn(host, options.port || data.record.port || options.port, USUAL_PORT, at);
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
  const store = new Store(openDatabase(options.data, firstDriver()));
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
    throw unwritable(options.data, store.writer.problem ?? '');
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
