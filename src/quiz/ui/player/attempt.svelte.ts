import type { Slot } from '../../../notebook/storage/slot.ts';
import { type Answers, type Kept, keyOf, papersSlot, type SignedInStudent } from './kept.ts';

const NOTHING: Kept = { papers: {} };

/** One student's work on a graded quiz. Each change is made to what is stored then, so two tabs do not undo each other. */
export class Attempt {
  student: SignedInStudent | undefined = $state.raw();
  /** Whether the browser has refused to keep the latest change. */
  unsaved = $state(false);
  #papers: Kept['papers'] = $state.raw({});
  readonly #slot: Slot<Kept>;

  constructor(version: string) {
    this.#slot = papersSlot(version);
    const { sitter: student, papers } = this.#slot.read().value ?? NOTHING;
    this.student = student;
    this.#papers = papers;
  }

  get answers(): Answers {
    return (this.student && this.#papers[keyOf(this.student)]) ?? {};
  }

  /** Follows other tabs. Returns how to stop. */
  attach(): () => void {
    return this.#slot.watch(({ value = NOTHING }) => this.unsaved || (this.#papers = value.papers));
  }

  begin(student: SignedInStudent): void {
    this.student = student;
    this.#change((answers) => answers);
  }

  /** With undefined, the question is unanswered again. */
  answer(id: string, answer: unknown): void {
    this.#change((answers) => ({ ...answers, [id]: answer }));
  }

  erase(): void {
    this.#change(() => undefined);
    this.student = undefined;
    this.#slot.write({ papers: this.#papers });
  }

  #change(update: (answers: Answers) => Answers | undefined): void {
    const { student } = this;
    if (!student) return;
    const papers = (this.unsaved ? undefined : this.#slot.read().value?.papers) ?? this.#papers;
    this.#papers = { ...papers, [keyOf(student)]: update(papers[keyOf(student)] ?? {}) };
    this.unsaved = this.#slot.write({ sitter: student, papers: this.#papers }) !== undefined;
  }
}
