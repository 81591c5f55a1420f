import { closeSync, mkdirSync, openSync } from 'node:fs';
import { join } from 'node:path';
import type { Connection, Driver } from './sqlite.ts';

export const DATABASE_FILE = 'classes.db';
export const FORMAT = 1;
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

export type FolderProblem =
  | { readonly code: 'unwritable'; readonly cause: unknown }
  | { readonly code: 'newer'; readonly format: number }
  | { readonly code: 'in-use' | 'foreign' };

export class UnusableFolder extends Error {
  readonly problem: FolderProblem;

  constructor(problem: FolderProblem) {
    super(problem.code);
    this.problem = problem;
  }
}

function problemOf(error: unknown): FolderProblem {
  if (error instanceof UnusableFolder) return error.problem;
  // Each driver has its own name for SQLite's result code, whose low byte is the kind of failure.
  const { rawCode = 0, errcode = rawCode } = error as { rawCode?: number; errcode?: number };
  const kind = errcode & 0xff;
  if (kind === SQLITE_BUSY) return { code: 'in-use' };
  return kind === SQLITE_NOTADB || kind === SQLITE_CORRUPT
    ? { code: 'foreign' }
    : { code: 'unwritable', cause: error };
}

function prepare(connection: Connection): void {
  const first = (sql: string): number => Number(Object.values(connection.prepare(sql).all()[0])[0]);
  // The lock is held until the process ends, however it ends, so two servers never share a class.
  connection.exec('PRAGMA locking_mode = EXCLUSIVE');
  const empty = first('SELECT count(*) FROM sqlite_master') === 0;
  if (!empty && first('PRAGMA application_id') !== APPLICATION) throw new UnusableFolder({ code: 'foreign' });
  const format = first('PRAGMA user_version');
  if (format > FORMAT) throw new UnusableFolder({ code: 'newer', format });
  // FULL syncs the log at every commit. On macOS only fullfsync gets it past the drive's cache.
  connection.exec('PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON');
  connection.exec(`BEGIN EXCLUSIVE; ${empty ? SCHEMA : ''} COMMIT`);
}

/** Opens the folder's database, or makes it. Throws `UnusableFolder`, and leaves a file that it refuses as it was. */
export function openDatabase(folder: string, Database: Driver): Connection {
  const path = join(folder, DATABASE_FILE);
  let connection: Connection | undefined;
  try {
    // It holds marks and the instructor's secret, so only its owner may read it.
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    closeSync(openSync(path, 'a', 0o600));
    connection = new Database(path);
    prepare(connection);
    return connection;
  } catch (error) {
    connection?.close();
    throw new UnusableFolder(problemOf(error));
  }
}
