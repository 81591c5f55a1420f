import { FAMILIES, type Family } from '../../../exercises/question.ts';
import { normalId, type Student } from '../../../quiz/student.ts';
import { isRecord, type Format, Slot } from '../../storage/slot.ts';

export interface Sitter extends Student {
  readonly isa: Family;
}
type Answers = Readonly<Record<string, unknown>>;

/** Answers are kept by id and instruction set, so that mending a mistyped id loses nothing. */
interface Kept {
  readonly sitter?: Sitter;
  readonly papers: Readonly<Record<string, Answers | undefined>>;
}

const NOTHING: Kept = { papers: {} };
const keyOf = ({ id, isa }: Sitter): string => `${isa} ${normalId(id)}`;

const FORMAT: Format<Kept> = {
  version: 1,
  parse(data) {
    if (!isRecord(data) || !isRecord(data.papers) || !Object.values(data.papers).every(isRecord))
      return undefined;
    const { sitter } = data;
    const known =
      isRecord(sitter) &&
      typeof sitter.id === 'string' &&
      typeof sitter.name === 'string' &&
      FAMILIES.some((isa) => isa === sitter.isa);
    return { papers: data.papers, sitter: known ? sitter : undefined } as Kept;
  },
};

/** One student's work on a graded quiz. Each change is made to what is stored then, so two tabs do not undo each other. */
export class Sitting {
  sitter: Sitter | undefined = $state.raw();
  /** Whether the browser has refused to keep the latest change. */
  unsaved = $state(false);
  #papers: Kept['papers'] = $state.raw({});
  readonly #slot: Slot<Kept>;

  constructor(version: string) {
    this.#slot = new Slot(`quiz:${version}`, FORMAT);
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
