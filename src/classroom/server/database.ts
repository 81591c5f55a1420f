import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, fileFault } from '../../cli/failure.ts';
import { causeOf } from '../../cli/read-program.ts';
import type { Connection, Driver } from './sqlite.ts';

const DATABASE_FILE = 'classes.db';
const FORMAT = 1;
/** "5stg", which tells this file from any other SQLite database. */
const APPLICATION = 0x35737467;

const SCHEMA = `
  CREATE TABLE classes (
    code TEXT PRIMARY KEY, secret TEXT NOT NULL, source TEXT NOT NULL, started INTEGER NOT NULL,
    title TEXT NOT NULL, questions TEXT NOT NULL, port INTEGER NOT NULL, active INTEGER NOT NULL,
    locked INTEGER NOT NULL, ended INTEGER NOT NULL);
  CREATE TABLE students (
    class TEXT NOT NULL, id INTEGER NOT NULL, name TEXT NOT NULL, digest TEXT, ticket TEXT,
    removed INTEGER NOT NULL, PRIMARY KEY (class, id));
  CREATE TABLE rounds (
    class TEXT NOT NULL, number INTEGER NOT NULL, question TEXT NOT NULL, phase TEXT NOT NULL,
    PRIMARY KEY (class, number));
  CREATE TABLE answers (
    class TEXT NOT NULL, round INTEGER NOT NULL, student INTEGER NOT NULL, late INTEGER NOT NULL,
    serial INTEGER NOT NULL, received INTEGER NOT NULL, answer TEXT NOT NULL, marking TEXT,
    PRIMARY KEY (class, round, student, late));
  PRAGMA application_id = ${APPLICATION};
  PRAGMA user_version = ${FORMAT};`;

const [SQLITE_BUSY, SQLITE_CORRUPT, SQLITE_NOTADB] = [5, 11, 26];

const unusable = (why: string): Failure => fileFault(`fivestage: ${why} choose another folder with --data.`);

export const unwritable = (folder: string, cause: string): Failure =>
  unusable(`the data folder ${folder} cannot be written: ${cause}. Mend that, or`);

const foreign = (path: string): Failure =>
  unusable(`${path} is damaged, or is not a database of classes. It was left as it is. Move it, or`);

function failureOf(error: unknown, folder: string, path: string): Failure {
  if (error instanceof Failure) return error;
  // Each driver has its own name for SQLite's result code, whose low byte is the kind of failure.
  const { rawCode = 0, errcode = rawCode } = error as { rawCode?: number; errcode?: number };
  const kind = errcode & 0xff;
  if (kind === SQLITE_BUSY)
    return unusable(`the data folder ${folder} is in use by a class that is running. Stop that one, or`);
  return kind === SQLITE_NOTADB || kind === SQLITE_CORRUPT
    ? foreign(path)
    : unwritable(folder, causeOf(error));
}

function prepare(connection: Connection, path: string): void {
  const first = (sql: string): number => Number(Object.values(connection.prepare(sql).all()[0])[0]);
  // The lock is held until the process ends, however it ends, so two servers never share a class.
  connection.exec('PRAGMA locking_mode = EXCLUSIVE');
  const empty = first('SELECT count(*) FROM sqlite_master') === 0;
  if (!empty && first('PRAGMA application_id') !== APPLICATION) throw foreign(path);
  const format = first('PRAGMA user_version');
  if (format > FORMAT)
    throw unusable(
      `${path} comes from a newer version of fivestage (format ${format}; this one reads ${FORMAT}). Update fivestage, or`,
    );
  // FULL syncs the log at every commit. On macOS only fullfsync gets it past the drive's cache.
  connection.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON');
  connection.exec(`BEGIN EXCLUSIVE; ${empty ? SCHEMA : ''} COMMIT`);
}

/** Opens the folder's database, or makes it. A file that it refuses is left as it was. */
export function openDatabase(folder: string, Database: Driver): Connection {
  const path = join(folder, DATABASE_FILE);
  let connection: Connection | undefined;
  try {
    // It holds marks and the instructor's secret, so only its owner may read it.
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    closeSync(openSync(path, 'a', 0o600));
    connection = new Database(path);
    prepare(connection, path);
    return connection;
  } catch (error) {
    connection?.close();
    throw failureOf(error, folder, path);
  }
}
