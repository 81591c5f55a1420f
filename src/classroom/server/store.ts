import type { ClassSummary } from '../protocol.ts';
import type { AnswerRecord, ClassData, ClassRecord, RoundRecord, StudentRecord } from './records.ts';
import type { Connection, Value } from './sqlite.ts';
import { Writer } from './writer.ts';

const JSON_COLUMNS = new Set(['title', 'questions', 'answer', 'marking']);
const FLAG_COLUMNS = new Set(['locked', 'ended', 'removed', 'late']);

function encode(column: string, value: unknown): Value {
  if (value === undefined) return null;
  if (JSON_COLUMNS.has(column)) return JSON.stringify(value);
  return FLAG_COLUMNS.has(column) ? Number(value) : (value as Value);
}

function decode(column: string, value: Value): unknown {
  if (value === null) return undefined;
  if (JSON_COLUMNS.has(column)) return JSON.parse(value as string);
  return FLAG_COLUMNS.has(column) ? value === 1 : value;
}

/** The records of every class of a data folder. A record's keys are its table's columns. */
export class Store {
  readonly writer: Writer;
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.writer = new Writer(connection);
  }

  putClass(record: ClassRecord): void {
    this.#put('classes', record.code, record);
  }

  putStudent(code: string, student: StudentRecord): void {
    this.#put('students', `${code} ${student.id}`, { class: code, ...student });
  }

  putRound(code: string, round: RoundRecord): void {
    this.#put('rounds', `${code} ${round.number}`, { class: code, ...round });
  }

  putAnswer(code: string, answer: AnswerRecord): void {
    this.#put('answers', `${code} ${answer.round} ${answer.student} ${answer.late}`, {
      class: code,
      ...answer,
    });
  }

  /** The newest first. */
  classes(): ClassSummary[] {
    return this.#select(`
      SELECT code, title, started,
        (SELECT count(*) FROM students WHERE class = code AND NOT removed) AS students,
        (SELECT count(*) FROM rounds WHERE class = code) AS rounds
      FROM classes ORDER BY started DESC`);
  }

  /** The class that last used a quiz. */
  latestOf(source: string): ClassRecord | undefined {
    return this.#select<ClassRecord>(
      'SELECT * FROM classes WHERE source = ? ORDER BY active DESC LIMIT 1',
      source,
    )[0];
  }

  load(code: string): ClassData | undefined {
    const [record] = this.#select<ClassRecord>('SELECT * FROM classes WHERE code = ?', code);
    return (
      record && {
        record,
        students: this.#select(
          'SELECT id, name, digest, ticket, removed FROM students WHERE class = ? ORDER BY id',
          code,
        ),
        rounds: this.#select(
          'SELECT number, question, phase FROM rounds WHERE class = ? ORDER BY number',
          code,
        ),
        answers: this.#select(
          'SELECT round, student, late, serial, received, answer, marking FROM answers WHERE class = ?',
          code,
        ),
      }
    );
  }

  /** Folds the log into the database, so that the one file can be copied. */
  close(): void {
    if (this.writer.commit()) this.#connection.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.#connection.close();
  }

  #put(table: string, key: string, record: object): void {
    const columns = Object.keys(record);
    this.writer.write(
      `${table} ${key}`,
      `REPLACE INTO ${table} (${columns.join()}) VALUES (${columns.map(() => '?').join()})`,
      Object.entries(record).map(([column, value]) => encode(column, value)),
    );
  }

  #select<T>(sql: string, ...values: Value[]): T[] {
    const rows = this.#connection.prepare(sql).all(...values);
    return rows.map(
      (row) =>
        Object.fromEntries(
          Object.entries(row).map(([column, value]) => [column, decode(column, value)]),
        ) as T,
    );
  }
}
