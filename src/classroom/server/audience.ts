import { Feed } from './feed.ts';

/** A phone that slept leaves a dead connection behind, so a student's newest streams push out the oldest. */
const STREAMS_EACH = 3;

/** The pages that are following a class. */
export class Audience {
  readonly #students = new Map<number, Feed[]>();
  readonly #instructors = new Set<Feed>();

  get online(): number {
    return this.#students.size;
  }

  has(student: number): boolean {
    return this.#students.has(student);
  }

  addStudent(student: number): Feed {
    const feed = new Feed();
    const feeds = [...this.#feedsOf(student), feed];
    this.#students.set(student, feeds);
    feed.onend = () => {
      const left = this.#feedsOf(student).filter((other) => other !== feed);
      if (left.length > 0) this.#students.set(student, left);
      else this.#students.delete(student);
      this.tellInstructors();
    };
    if (feeds.length > STREAMS_EACH) feeds[0].end();
    this.tellInstructors();
    return feed;
  }

  addInstructor(): Feed {
    const feed = new Feed();
    this.#instructors.add(feed);
    feed.onend = () => this.#instructors.delete(feed);
    return feed;
  }

  dismiss(student: number): void {
    for (const feed of this.#feedsOf(student)) feed.end();
  }

  tellStudent(student: number): void {
    for (const feed of this.#feedsOf(student)) feed.refresh();
  }

  tellInstructors(): void {
    for (const feed of this.#instructors) feed.refresh();
  }

  tellAll(): void {
    this.tellInstructors();
    for (const student of this.#students.keys()) this.tellStudent(student);
  }

  #feedsOf(student: number): Feed[] {
    return this.#students.get(student) ?? [];
  }
}
