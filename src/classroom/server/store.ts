import { z } from 'zod';
import type { ClassSummary } from '../protocol.ts';
import type { AnswerRecord, ClassData, ClassRecord, RoundRecord, StudentRecord } from './records.ts';
import { answerRow, classRow, roundRow, studentRow } from './records.ts';
import type { Connection, Value } from './sqlite.ts';
import { Writer } from './writer.ts';

const summaryRow = classRow
  .pick({ code: true, title: true, started: true })
  .extend({ students: z.int(), rounds: z.int() });

/** The records of every class of a data folder. A record's keys are its table's columns. */
export class Store {
  readonly writer: Writer;
  readonly #connection: Connection;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.writer = new Writer(connection);
  }

  putClass(record: ClassRecord): void {
    this.#put('classes', record.code, classRow.encode(record));
  }

  putStudent(code: string, student: StudentRecord): void {
    this.#put('students', `${code} ${student.id}`, { class: code, ...studentRow.encode(student) });
  }

  putRound(code: string, round: RoundRecord): void {
    this.#put('rounds', `${code} ${round.number}`, { class: code, ...roundRow.encode(round) });
  }

  putAnswer(code: string, answer: AnswerRecord): void {
    this.#put('answers', `${code} ${answer.round} ${answer.student} ${answer.late}`, {
      class: code,
      ...answerRow.encode(answer),
    });
  }

  /** The newest first. */
  classes(): ClassSummary[] {
    return this.#select(
      summaryRow,
      `
      SELECT code, title, started,
        (SELECT count(*) FROM students WHERE class = code AND NOT removed) AS students,
        (SELECT count(*) FROM rounds WHERE class = code) AS rounds
      FROM classes ORDER BY started DESC`,
    );
  }

  /** The class that last used a quiz. */
  latestOf(source: string): ClassRecord | undefined {
    return this.#select(
      classRow,
      'SELECT * FROM classes WHERE source = ? ORDER BY active DESC LIMIT 1',
      source,
    )[0];
  }

  load(code: string): ClassData | undefined {
    const [record] = this.#select(classRow, 'SELECT * FROM classes WHERE code = ?', code);
    return (
      record && {
        record,
        students: this.#select(studentRow, 'SELECT * FROM students WHERE class = ? ORDER BY id', code),
        rounds: this.#select(roundRow, 'SELECT * FROM rounds WHERE class = ? ORDER BY number', code),
        answers: this.#select(answerRow, 'SELECT * FROM answers WHERE class = ?', code),
      }
    );
  }

  /** Folds the log into the database, so that the one file can be copied. */
  close(): void {
    if (this.writer.commit()) this.#connection.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.#connection.close();
  }

  #put(table: string, key: string, row: object): void {
    const columns = Object.keys(row);
    this.writer.write(
      `${table} ${key}`,
      `REPLACE INTO ${table} (${columns.join()}) VALUES (${columns.map(() => '?').join()})`,
      Object.values(row).map((value) => value ?? null),
    );
  }

  #select<T>(row: z.ZodType<T>, sql: string, ...values: Value[]): T[] {
    return row.array().parse(this.#connection.prepare(sql).all(...values));
  }
}
