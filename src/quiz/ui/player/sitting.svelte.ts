import type { Slot } from '../../../notebook/storage/slot.ts';
import { type Answers, type Kept, keyOf, papersSlot, type Sitter } from './kept.ts';

const NOTHING: Kept = { papers: {} };

/** One student's work on a graded quiz. Each change is made to what is stored then, so two tabs do not undo each other. */
export class Sitting {
  sitter: Sitter | undefined = $state.raw();
  /** Whether the browser has refused to keep the latest change. */
  unsaved = $state(false);
  #papers: Kept['papers'] = $state.raw({});
  readonly #slot: Slot<Kept>;

  constructor(version: string) {
    this.#slot = papersSlot(version);
    const { sitter, papers } = this.#slot.read().value ?? NOTHING;
    this.sitter = sitter;
    this.#papers = papers;
  }

  get answers(): Answers {
    return (this.sitter && this.#papers[keyOf(this.sitter)]) ?? {};
  }

  /** Follows other tabs. Returns how to stop. */
  attach(): () => void {
    return this.#slot.watch(({ value = NOTHING }) => this.unsaved || (this.#papers = value.papers));
  }

  begin(sitter: Sitter): void {
    this.sitter = sitter;
    this.#change((answers) => answers);
  }

  /** With undefined, the question is unanswered again. */
  answer(id: string, answer: unknown): void {
    this.#change((answers) => ({ ...answers, [id]: answer }));
  }

  erase(): void {
    this.#change(() => undefined);
    this.sitter = undefined;
    this.#slot.write({ papers: this.#papers });
  }

  #change(update: (answers: Answers) => Answers | undefined): void {
    const { sitter } = this;
    if (!sitter) return;
    const papers = (this.unsaved ? undefined : this.#slot.read().value?.papers) ?? this.#papers;
    this.#papers = { ...papers, [keyOf(sitter)]: update(papers[keyOf(sitter)] ?? {}) };
    this.unsaved = this.#slot.write({ sitter, papers: this.#papers }) !== undefined;
  }
}
