import type { Question } from '../../questions/kinds/registry.ts';
import type { AnswerRecord, RoundRecord } from './records.ts';

/** One putting of a question, with its answers by student. */
export class Round {
  readonly record: RoundRecord;
  readonly question: Question;
  /** The last time that the same question was put. */
  readonly earlier: Round | undefined;
  readonly asking: number;
  readonly counted = new Map<number, AnswerRecord>();
  readonly #late = new Map<number, AnswerRecord>();

  constructor(record: RoundRecord, question: Question, earlier?: Round) {
    this.record = record;
    this.question = question;
    this.earlier = earlier;
    this.asking = (earlier?.asking ?? 0) + 1;
  }

  keep(answer: AnswerRecord): void {
    (answer.late ? this.#late : this.counted).set(answer.student, answer);
  }

  forget(student: number): void {
    this.counted.delete(student);
    this.#late.delete(student);
  }

  /** A late answer that is newer than the one that counts. */
  lateOf(student: number): AnswerRecord | undefined {
    const late = this.#late.get(student);
    return late && late.serial > (this.counted.get(student)?.serial ?? -1) ? late : undefined;
  }

  latestOf(student: number): AnswerRecord | undefined {
    return this.lateOf(student) ?? this.counted.get(student);
  }

  late(): AnswerRecord[] {
    return [...this.#late.keys()].flatMap((student) => this.lateOf(student) ?? []);
  }
}
