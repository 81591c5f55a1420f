import { MAX_ID_LENGTH, normalId, plainLine } from '../../quiz/student.ts';
import { MAX_STUDENTS } from './limits.ts';
import type { StudentRecord } from './records.ts';
import { refuse } from './refusal.ts';
import { digestOf, ticketOf } from './secrets.ts';

/** Who is in a class. A name belongs to the phone that first gave it, until the instructor releases it. */
export class Roster {
  readonly #byName = new Map<string, StudentRecord>();
  readonly #byDigest = new Map<string, StudentRecord>();
  readonly #save: (student: StudentRecord) => void;
  readonly #secret: string;
  #lastId: number;

  constructor(students: readonly StudentRecord[], secret: string, save: (student: StudentRecord) => void) {
    this.#secret = secret;
    this.#save = save;
    this.#lastId = students.at(-1)?.id ?? 0;
    for (const student of students) if (!student.removed) this.#enter(student);
  }

  get size(): number {
    return this.#byName.size;
  }

  all(): StudentRecord[] {
    return [...this.#byName.values()];
  }

  holding(token: string): StudentRecord | undefined {
    return this.#byDigest.get(digestOf(token));
  }

  /** The phone makes its own token, so a request that is repeated gives the same seat. `admit` may refuse a new name. */
  join(token: string, typed: string, admit: () => void): StudentRecord {
    const seated = this.holding(token);
    if (seated) return seated;
    const name = plainLine(typed.toWellFormed());
    if (normalId(name) === '' || name.length > MAX_ID_LENGTH) refuse('no-name');
    const known = this.#byName.get(normalId(name));
    const ticket = known && ticketOf(this.#secret, known.id, token);
    if (known && known.ticket !== ticket) refuse('name-taken', { ticket });
    if (!known && this.size >= MAX_STUDENTS) refuse('full');
    if (!known) admit();
    const student = known ?? { id: ++this.#lastId, name, digest: undefined, removed: false };
    student.digest = digestOf(token);
    student.ticket = undefined;
    this.#enter(student);
    this.#save(student);
    return student;
  }

  /** Signs the old phone out. The one that was shown `ticket` can then join with the name, and has its answers. */
  release(student: StudentRecord, ticket?: string): void {
    this.#byDigest.delete(student.digest ?? '');
    student.digest = undefined;
    student.ticket = ticket;
    this.#save(student);
  }

  /** The student's answers stay on disk, and count for nothing. */
  remove(student: StudentRecord): void {
    student.removed = true;
    this.#byName.delete(normalId(student.name));
    this.release(student);
  }

  #enter(student: StudentRecord): void {
    this.#byName.set(normalId(student.name), student);
    if (student.digest) this.#byDigest.set(student.digest, student);
  }
}
