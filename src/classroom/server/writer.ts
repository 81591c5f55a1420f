import { Refused } from './refusal.ts';
import type { Connection, Value } from './sqlite.ts';

/** How long a write that nobody waits for may stay in memory, and the pause before a failed commit is tried again. */
const LEISURE_MS = 500;

/**
 * Group commit: all that is written in one turn of the event loop shares one transaction and one fsync. A row is
 * written whole, so a later write of it replaces an earlier one, and a commit that failed can simply be repeated.
 */
export class Writer {
  /** Why the last commit failed, until one succeeds. */
  problem: string | undefined;
  onproblem: (problem: string | undefined) => void = () => undefined;

  readonly #connection: Connection;
  readonly #statements = new Map<string, ReturnType<Connection['prepare']>>();
  readonly #waiting = new Map<string, [sql: string, values: readonly Value[]]>();
  #commit: Promise<void> | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  write(row: string, sql: string, values: readonly Value[]): void {
    this.#waiting.set(row, [sql, values]);
    this.#commitAtLeisure();
  }

  /** Resolves once all that has been written is on disk, and is refused with `not-saved` if it cannot be. */
  saved(): Promise<void> {
    if (this.#waiting.size === 0) return Promise.resolve();
    return (this.#commit ??= new Promise((resolve, reject) =>
      setImmediate(() => {
        this.#commit = undefined;
        if (this.commit()) resolve();
        else reject(new Refused({ refused: 'not-saved' }));
      }),
    ));
  }

  commit(): boolean {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const earlier = this.problem;
    try {
      if (this.#waiting.size > 0) this.#transact();
      this.#waiting.clear();
      this.problem = undefined;
    } catch (error) {
      this.problem = (error as Error).message;
      this.#commitAtLeisure();
    }
    if (this.problem !== earlier) this.onproblem(this.problem);
    return this.problem === undefined;
  }

  #commitAtLeisure(): void {
    this.#timer ??= setTimeout(() => this.commit(), LEISURE_MS).unref();
  }

  #transact(): void {
    const connection = this.#connection;
    try {
      connection.exec('BEGIN');
      for (const [sql, values] of this.#waiting.values()) {
        const statement = this.#statements.get(sql) ?? connection.prepare(sql);
        this.#statements.set(sql, statement);
        statement.run(...values);
      }
      connection.exec('COMMIT');
    } catch (error) {
      try {
        connection.exec('ROLLBACK');
      } catch {
        // After some errors, such as a full disk, SQLite has rolled back by itself.
      }
      this.#statements.clear();
      throw error;
    }
  }
}
